import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { ALIASES } from "../../../../../workbench/emulator/pico/pio/dma.ts";
import * as model from "../../../../../workbench/emulator/pico/pio/registers.ts";
import * as hal from "../../../../../targets/espruino/hal/rp2040/registers.ts";
import { assemble } from "../../../../../tools/tables/pio_assembler.ts";
import { itUnless } from "../../../../it_unless.ts";

const SDK = Deno.env.get("DOTGLASS_PICO_SDK");
const it = itUnless(SDK ? undefined : "set DOTGLASS_PICO_SDK");
const read = (path) => Deno.readTextFileSync(`${SDK}/src/${path}`);

function defines() {
  const blocks = "addressmap clocks dma dreq io_bank0 pio pll resets sysinfo".split(" ");
  const text = ["platform_defs", ...blocks.map((name) => `regs/${name}`)]
    .map((name) => read(`rp2040/hardware_regs/include/hardware/${name}.h`)).join("\n");
  const lines = text.replace(/_u\((\w+)\)/g, "$1").matchAll(
    /^#define (\w+) +\(?(\w+)(?: << (\d+))?/gm,
  );
  return new Map(Array.from(lines, ([, name, value, shift = 0]) => [name, value * 2 ** shift]));
}

describe("the Pico SDK's headers", () => {
  for (const [name, registers] of Object.entries({ HAL: hal, model })) {
    it(`agree with every register and field of the ${name}`, () => {
      const sdk = defines(), keys = Object.keys(registers);
      assert(keys.length > 50);
      assertEquals({ ...registers }, Object.fromEntries(keys.map((key) => [key, sdk.get(key)])));
    });
  }

  it("agree with the order of a DMA channel's aliases, on which control blocks rest", () => {
    const sdk = defines(), names = ["READ_ADDR", "WRITE_ADDR", "TRANS_COUNT", "CTRL"];
    ALIASES.forEach((register, i) => {
      const name = `DMA_CH0_${i > 3 ? `AL${i >> 2}_` : ""}${names[register]}`;
      assertEquals(sdk.get(`${name}${i % 4 === 3 ? "_TRIG" : ""}_OFFSET`), 4 * i, name);
    });
  });

  it("agree with the assembler's opcodes, operands and conditions", () => {
    const text = read("rp2_common/hardware_pio/include/hardware/pio_instructions.h");
    const find = (pattern) => Number(new RegExp(pattern, "s").exec(text)[1]);
    const opcode = (name) => find(`pio_instr_bits_${name} = (\\w+)`);
    const place = (name) => find(`\\bpio_${name} = (\\d)u`);
    const check = (source, word) => assertEquals(assemble(source).code, [word], source);
    for (
      const [name, places] of Object.entries({
        in: "pins x y null isr osr",
        out: "pins x y null pindirs pc isr exec_out",
        set: "pins x y pindirs",
      })
    ) {
      for (const each of places.split(" ")) {
        check(`${name} ${each.split("_")[0]}, 9`, opcode(name) | place(each) << 5 | 9);
      }
    }
    for (const to of "pins x y exec_mov pc isr osr".split(" ")) {
      for (const from of "pins x y null status isr osr".split(" ")) {
        check(`mov ${to.split("_")[0]}, ${from}`, opcode("mov") | place(to) << 5 | place(from));
      }
    }
    for (
      const [source, name] of Object.entries({
        "jmp": "jmp",
        "jmp !x": "jmp_not_x",
        "jmp x--": "jmp_x_dec",
        "jmp !y": "jmp_not_y",
        "jmp y--": "jmp_y_dec",
        "jmp x!=y": "jmp_x_ne_y",
        "jmp pin": "jmp_pin",
        "jmp !osre": "jmp_not_osre",
        "irq set": "irq_set",
        "irq wait": "irq_wait",
        "irq clear": "irq_clear",
        "wait 0 gpio": "wait_gpio",
        "wait 0 pin": "wait_pin",
        "wait 0 irq": "wait_irq",
      })
    ) {
      const kind = find(`uint pio_encode_${name}\\(.*?pio_instr_bits_\\w+, (\\d)`);
      check(`${source} 5`, opcode(name.split("_")[0]) | kind << 5 | 5);
    }
    check("push noblock", opcode("push"));
    check("pull noblock", opcode("pull"));
    check("push noblock [7]", opcode("push") | 7 << find("return cycles << (\\d+)u"));
    const top = find("return value << \\((\\d+)u - sideset_bit_count");
    check(".side_set 1\npush noblock side 1", opcode("push") | 1 << top - 1);
  });
});
