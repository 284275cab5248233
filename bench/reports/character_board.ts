// The character modules against Espruino's HD44780 module on real firmware, in emulated time.
import { Pico, readPicoFiles } from "../../workbench/emulator/mod.ts";
import { bundleModule } from "../../workbench/bundler/module.ts";
import {
  type Driver,
  type Figures,
  measureDriver,
  ownDriver,
  stockDriver,
} from "../stock_comparison.ts";

const NEEDED = ["DOTGLASS_FIRMWARE", "DOTGLASS_BOOTROM", "DOTGLASS_STOCK_HD44780"];
const missing = NEEDED.filter((name) => !Deno.env.get(name));

const pico = (speed = 1) => new Pico({ ...readPicoFiles(), speed });

function onI2c(driver: Driver, khz: number) {
  const board = pico();
  board.evaluate(`I2C1.setup({ sda: D12, scl: D13, bitrate: ${khz}000 })`);
  return measureDriver(board, driver, "connectI2C(I2C1)");
}

function printTable(rows: Record<string, Figures>, pick: (figures: Figures) => object): void {
  const picked = Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, pick(row)]));
  console.table(
    JSON.parse(JSON.stringify(picked, (_, x) => typeof x === "number" ? +x.toFixed(2) : x)),
  );
}

async function reportUnicode(driver: Driver): Promise<void> {
  const board = pico();
  board.addModule("ST7066", driver.source);
  board.addModule("LcdUnicode", await bundleModule("LcdUnicode"));
  board.evaluate('lcd = require("LcdUnicode").attach(require("ST7066").connect(0,1,2,3,4,5)), 0');
  const blocks = board.evaluate("process.memory().usage");
  const [first, next] = [30, 31].map((degrees) =>
    board.evaluate(
      `t = getTime(); lcd.show(["caf\\xe9 ${degrees}\\xb0C"]); (getTime() - t) * 1e3 | 0`,
    )
  );
  console.log(`With LcdUnicode: ${blocks} blocks; "café 30°C" ${first} ms, then 31 ${next} ms`);
}

if (missing.length) console.log(`Skipped: set ${missing.join(" and ")}`);
else {
  const stock = await stockDriver(Deno.readTextFileSync(Deno.env.get("DOTGLASS_STOCK_HD44780")!));
  const ours = await ownDriver("ST7066");
  const wide = "connect(D0,D1,D2,D3,D4,D5,{lowData:[D6,D7,D8,D9]})";
  const portable = "connect(D0,D1,D2,D3,D4,D5,{native:false})";
  const full = await ownDriver("CharacterLcd");
  const named = (more = "") => `connect({rs:D0,e:D1,data:[D2,D3,D4,D5]${more}})`;
  const rows = {
    "HD44780": measureDriver(pico(), stock),
    "ST7066": measureDriver(pico(), ours),
    "ST7066, 8-bit": measureDriver(pico(), ours, wide),
    "ST7066, portable": measureDriver(pico(), ours, portable),
    "CharacterLcd": measureDriver(pico(), full, named()),
    "CharacterLcd, portable": measureDriver(pico(), full, named(",native:false")),
    "HD44780 at 8x": measureDriver(pico(8), stock),
    "ST7066 at 8x": measureDriver(pico(8), ours),
    "ST7066 at 8x, portable": measureDriver(pico(8), ours, portable),
    "HD44780, 100 kHz": onI2c(stock, 100),
    "ST7066, 100 kHz": onI2c(ours, 100),
    "HD44780, 400 kHz": onI2c(stock, 400),
    "ST7066, 400 kHz": onI2c(ours, 400),
  };
  printTable(rows, ({ calls: _, ...figures }) => figures);
  printTable(rows, ({ calls }) => calls);
  for (const name of ["ST7066", "CharacterLcd"] as const) {
    const ratio = (rows.HD44780.redraw / rows[name].redraw).toFixed(1);
    console.log(`${name} redraws ${ratio} times as fast as the stock module`);
  }
  await reportUnicode(ours);
}
