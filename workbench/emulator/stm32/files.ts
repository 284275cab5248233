import { pathIn, readImage } from "../image_file.ts";
import type { Stm32Options } from "../stm32.ts";

/** Reads what an STM32 boots. The path defaults to `DOTGLASS_FIRMWARE_STM32` in the environment. */
export function readStm32Files(firmwarePath?: string): Stm32Options {
  const path = firmwarePath ?? pathIn("DOTGLASS_FIRMWARE_STM32", "start the STM32");
  return { firmware: readImage("firmware", path) };
}
