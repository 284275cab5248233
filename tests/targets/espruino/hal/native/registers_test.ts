import { assertEquals } from "@std/assert";
import { execFileSync } from "node:child_process";
import { describe } from "@std/testing/bdd";
import * as ours from "../../../../../targets/espruino/hal/native/registers.ts";
import {
  RCC_BDCR_RTCSEL,
  RCC_BDCR_RTCSEL_LSE,
  RTC_BOARDS,
} from "../../../../../targets/espruino/hal/timing.ts";
import { itUnless } from "../../../../it_unless.ts";

const SDK = Deno.env.get("DOTGLASS_PICO_SDK");
const SOURCE = Deno.env.get("DOTGLASS_ESPRUINO_SOURCE");

/** The values that the compiler gives some expressions, under a maker's header. */
function valuesIn(header, flags, expressions) {
  const input = `#include <stddef.h>\n#include <stdint.h>\n#include "${header}"\n` +
    `const uint32_t values[] = { ${expressions.map((each) => `(uint32_t)(${each})`)} };`;
  const command = ["-mcpu=cortex-m4", "-mthumb", "-w", "-S", "-x", "c", "-o", "-", ...flags, "-"];
  const assembly = execFileSync("arm-none-eabi-gcc", command, { input, encoding: "utf8" });
  const words = assembly.slice(assembly.indexOf("values:")).matchAll(/\.word\s+(-?\d+)/g);
  return Array.from(words, ([, word]) => word >>> 0);
}

const include = (...folders) => folders.map((folder) => `-I${SOURCE}/targetlibs/${folder}`);

describe("the kernel's registers", () => {
  itUnless(SDK ? undefined : "set DOTGLASS_PICO_SDK")("agree with the Pico SDK", () => {
    const folder = `${SDK}/src/rp2040/hardware_regs/include`;
    const flags = [`-I${folder}`, "-include", "hardware/regs/addressmap.h"];
    const names = ["OUT_SET", "OUT_CLR", "OE"].map((name) => `SIO_BASE + SIO_GPIO_${name}_OFFSET`);
    assertEquals(valuesIn("hardware/regs/sio.h", flags, names), [
      ours.SIO_GPIO_OUT_SET,
      ours.SIO_GPIO_OUT_CLR,
      ours.SIO_GPIO_OE,
    ]);
  });

  const it = itUnless(SOURCE ? undefined : "set DOTGLASS_ESPRUINO_SOURCE");

  it("agree with Nordic's headers", () => {
    const flags = include(
      "nrf5x_12/components/device",
      "nrf5x_12/components/toolchain",
      "nrf5x_12/components/toolchain/cmsis/include",
    );
    const names = ["&NRF_P0->OUTSET", "&NRF_P0->OUTCLR", "&NRF_P0->DIR", "&SCB->CPUID"];
    const expected = [ours.NRF_P0_OUTSET, ours.NRF_P0_OUTCLR, ours.NRF_P0_DIR, ours.CPUID];
    assertEquals(valuesIn("nrf52.h", flags, names), expected);
    assertEquals(valuesIn("nrf52840.h", flags, [...names, "NRF_P1_BASE - NRF_P0_BASE"]), [
      ...expected,
      ours.NRF_PORT_STRIDE,
    ]);
  });

  for (
    const [header, family, flags] of [
      ["stm32f10x.h", 0, ["-DSTM32F10X_HD", ...include("stm32f1/lib", "stm32f1", "arm")]],
      ["stm32f405xx.h", 1, include("stm32f4/lib", "arm")],
      ["stm32f401xe.h", 1, include("stm32f4/lib", "arm")],
      ["stm32f30x.h", 2, include("stm32f3/lib", "stm32f3", "arm")],
    ]
  ) {
    it(`agree with ST's ${header}`, () => {
      const base = ours.STM32_GPIOA_BASES[family];
      const odr = base + (family ? ours.STM32_ODR_OFFSET : ours.STM32F1_ODR_OFFSET);
      const names = [
        family ? "&GPIOA->MODER" : "&GPIOA->CRL",
        "&GPIOA->ODR",
        "&GPIOA->BSRR",
        "&GPIOC->ODR",
        "PERIPH_BASE",
      ];
      assertEquals(valuesIn(header, flags, names), [
        base,
        odr,
        odr + 4,
        odr + 2 * ours.STM32_PORT_STRIDE,
        ours.STM32_PERIPH_BASE,
      ]);
    });
  }

  it("agree with ST's headers on where the real-time clock's source is", () => {
    const f1 = ["-DSTM32F10X_HD", ...include("stm32f1/lib", "stm32f1", "arm")];
    assertEquals(
      valuesIn("stm32f10x.h", f1, ["&RCC->BDCR", "RCC_BDCR_RTCSEL", "RCC_BDCR_RTCSEL_LSE"]),
      [RTC_BOARDS.ESPRUINOBOARD, RCC_BDCR_RTCSEL, RCC_BDCR_RTCSEL_LSE],
    );
    for (
      const [header, board] of [["stm32f401xe.h", "PICO_R1_3"], ["stm32f411xe.h", "ESPRUINOWIFI"]]
    ) {
      assertEquals(valuesIn(header, include("stm32f4/lib", "arm"), ["&RCC->BDCR"]), [
        RTC_BOARDS[board],
      ]);
    }
  });
});
