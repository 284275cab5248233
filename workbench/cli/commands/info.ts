import { refuse } from "../../../src/check.ts";
import { findSheet } from "../../../src/inspect/defects/sheets.ts";
import { findModule, type LcdModule } from "../../../src/modules/find.ts";
import type { Level, Range } from "../../../src/modules/types.ts";
import type { Command } from "../command.ts";
import { textFlag } from "../flags.ts";
import { say, sayJson } from "../output.ts";
import { table } from "../table.ts";
import { timingFlags, VIDEO_FLAGS, VIDEO_HELP } from "../video_flags.ts";
import { dpiConfig } from "../../../targets/deno/linux/dpi.ts";

/** A name, and its figure unless the sheet lacks it. */
type Row = readonly [string, string | number | false | undefined];
type Section = readonly [title: string, source: string, rows: readonly Row[]];

const range = ({ min, typ, max }: Range, unit: string) =>
  `${min} to ${max} ${unit}${typ === undefined ? "" : `, typically ${typ}`}`;
const level = (level: Level) => "volts" in level ? `${level.volts} V` : `${level.ofSupply} VDD`;

function bodySections({ outline, glass, optics, pins }: LcdModule): Section[] {
  return [
    [
      "Pins",
      pins.source,
      pins.list.map(([name, use], i) => [`${i + 1}`.padStart(2) + `  ${name}`, use]),
    ],
    ["Outline", outline.source, [
      ["Module", `${outline.widthMm} x ${outline.heightMm} x ${outline.depthMm} mm`],
    ]],
    ["Glass", glass.source, [
      ["Dots", `${glass.widthDots} x ${glass.heightDots}`],
      ["Viewing area", `${glass.viewWidthMm} x ${glass.viewHeightMm} mm`],
      ["Dot size", `${glass.dotWidthMm} x ${glass.dotHeightMm} mm`],
      ["Dot pitch", `${glass.pitchXMm} x ${glass.pitchYMm} mm`],
      ["Character pitch", glass.cell && `${glass.cell.pitchXMm} x ${glass.cell.pitchYMm} mm`],
    ]],
    ["Optics", optics.source, [
      ["Mode", optics.mode],
      ["Response", optics.riseMs && `${optics.riseMs} ms rise, ${optics.fallMs} ms fall`],
      ["Contrast ratio", optics.contrast],
      ["Viewing angles", optics.viewDeg && `${optics.viewDeg.join("°, ")}° at 12, 3, 6, 9 o'clock`],
    ]],
  ];
}

function limitSections({ absolute, dc, lcdDrive, backlight }: LcdModule): Section[] {
  const drive = lcdDrive?.points ?? [];
  return [
    ["Absolute limits", absolute.source, [
      ["Supply", range(absolute.supplyV, "V")],
      ["Inputs", absolute.inputMarginV && `${absolute.inputMarginV} V beyond either rail`],
      ["VDD - V0", absolute.maxLcdDriveV && `${absolute.maxLcdDriveV} V`],
      ["In operation", range(absolute.operatingC, "°C")],
      ["In storage", range(absolute.storageC, "°C")],
    ]],
    ["Operating conditions", dc.source, [
      ["VDD", range(dc.supplyV, "V")],
      ["VDDIO", dc.ioSupplyV && range(dc.ioSupplyV, "V")],
      ["Supply current", dc.maxSupplyMa && `at most ${dc.maxSupplyMa} mA`],
      ["Input high", dc.inputHigh && `at least ${level(dc.inputHigh)}`],
      ["Input low", dc.inputLow && `at most ${level(dc.inputLow)}`],
      ["Output high", dc.outputHighV && `at least ${dc.outputHighV} V`],
      ["Output low", dc.outputLowV && `at most ${dc.outputLowV} V`],
    ]],
    [
      "Contrast, VDD - V0",
      lcdDrive?.source ?? "",
      drive.map(({ celsius, volts }) => [`At ${celsius} °C`, range(volts, "V")]),
    ],
    ["Backlight", backlight.source, [
      ["Colour", backlight.colour],
      ["Rating", backlight.forwardV && `${backlight.currentMa} mA at ${backlight.forwardV.typ} V`],
      ["Supply", backlight.internal && "from VDD, inside the module"],
    ]],
  ];
}

function busSections(module: LcdModule): Section[] {
  if (module.kind === "tft") {
    const { source, periodNs, selectSetupNs, selectGapNs } = module.spi;
    return [
      ["SPI, least times", source, [
        ["SCL period", `${periodNs} ns`],
        ["CS setup, CS high", `${selectSetupNs} ns, ${selectGapNs} ns`],
      ]],
      [
        "Video",
        "10",
        module.video.map(({ mode, standard, clockMhz, activeClocks, lineClocks }) => [
          `${mode} ${standard}`,
          `${activeClocks} of ${lineClocks} clocks a line; ${range(clockMhz, "MHz")}`,
        ]),
      ],
    ];
  }
  const { timing } = module;
  return [["Bus, least times", timing.source, [
    ["E cycle, E high", `${timing.eCycleNs} ns, ${timing.eHighNs} ns`],
    ["Address setup, hold", `${timing.addressSetupNs} ns, ${timing.addressHoldNs} ns`],
    ["Data setup, hold", `${timing.dataSetupNs} ns, ${timing.dataHoldNs} ns`],
  ]]];
}

function sayModule(module: LcdModule): void {
  const { source, majorAql, minorAql } = findSheet(module.id);
  const aqls: Section = ["Quality", source, [
    ["AQL", `${majorAql} major, ${minorAql.toFixed(1)} minor`],
  ]];
  say(`${module.partNumber}: ${module.kind} module, ${module.controller} controller`);
  const sections = [
    ...bodySections(module),
    ...limitSections(module),
    ...busSections(module),
    aqls,
  ];
  for (const [title, source, rows] of sections.filter(([, , rows]) => rows.length)) {
    const known = rows.filter(([, figure]) => figure).map((row) => row.map(String));
    say(`\n${title} (section ${source})\n${table(known, "  ")}`);
  }
}

/** `lcd info`. */
export const command: Command = {
  help: `Usage: lcd info ID [flags]

Shows a module's pins, dimensions and limits, each with its section of the datasheet.

  --module ID         The same as giving ID
  --dpi               Print the config.txt that makes a Raspberry Pi send the TFT's video
${VIDEO_HELP}
  --json              Print the data as JSON

Examples:
  lcd info BC-1602B
  lcd info AFS480234TG --dpi --video rgb320`,
  flags: { module: "string", dpi: "boolean", ...VIDEO_FLAGS, json: "boolean" },
  maxArguments: 1,
  run([id], flags) {
    if (id && flags.module) refuse("run", "the module is named twice");
    const module = findModule(
      id ?? textFlag(flags, "module") ??
        refuse("run", "no module is named; `lcd modules` lists them"),
    );
    if (!flags.dpi) {
      if (flags.video ?? flags.standard) refuse("run", "--video and --standard go with --dpi");
      (flags.json ? sayJson : sayModule)(module);
      return 0;
    }
    if (module.kind !== "tft") {
      refuse("run", `--dpi is for the TFT; the ${module.id} takes no video`);
    }
    const timing = timingFlags(flags);
    const config = dpiConfig(timing);
    if (flags.json) sayJson({ module: module.id, timing, config });
    else say(config);
    return 0;
  },
};
