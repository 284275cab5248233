import { fail } from "../../../../src/errors.ts";
import type { GetTime, Peek } from "../../globals.ts";
import * as R from "./registers.ts";

declare const E: { getAddressOf?: unknown };
declare const getTime: GetTime;
declare const peek32: Peek;
declare const process: { env: { BOARD: string } };

/** CHIP_ID's PART. */
const RP2040 = 2;
/** The boot ROM's USB needs this crystal (datasheet 2.16.1), so every board has it. */
const CRYSTAL_HZ = 12e6;

/** Each of the PLL's two post dividers has three bits. */
const POSTDIV_MASK = 0x07;

function isRp2040(board: string): boolean {
  // The name comes first, since on another chip the read could be a bus fault.
  if (board.indexOf("RP2040") < 0) return false;
  const id = peek32(R.SYSINFO_BASE + R.SYSINFO_CHIP_ID_OFFSET);
  return (id & R.SYSINFO_CHIP_ID_PART_BITS) >> R.SYSINFO_CHIP_ID_PART_LSB == RP2040;
}

/** The rate of PLL_SYS (datasheet 2.18.2). */
function pllHz(): number {
  const reference = peek32(R.PLL_SYS_BASE + R.PLL_CS_OFFSET) & R.PLL_CS_REFDIV_BITS;
  const feedback = peek32(R.PLL_SYS_BASE + R.PLL_FBDIV_INT_OFFSET);
  const post = peek32(R.PLL_SYS_BASE + R.PLL_PRIM_OFFSET);
  const post1 = post >> R.PLL_PRIM_POSTDIV1_LSB & POSTDIV_MASK;
  const post2 = post >> R.PLL_PRIM_POSTDIV2_LSB & POSTDIV_MASK;
  return CRYSTAL_HZ / reference * feedback / (post1 * post2);
}

function unsupported(cause: string): never {
  return fail("unsupported", "use PIO", cause);
}

/** Refuses any board but an RP2040 with a full build of Espruino. Returns the rate of clk_sys. */
export function checkChip(): number {
  const board = process.env.BOARD;
  if (!isRp2040(board)) unsupported("the board " + board + " is not an RP2040");
  if (!E.getAddressOf) unsupported("this build of Espruino lacks E.getAddressOf");
  // AUXSRC, the only other field, is 0 for the PLL (2.15.7).
  const source = peek32(R.CLOCKS_BASE + R.CLOCKS_CLK_SYS_CTRL_OFFSET);
  if (source != R.CLOCKS_CLK_SYS_CTRL_SRC_VALUE_CLKSRC_CLK_SYS_AUX) {
    unsupported("clk_sys does not come from PLL_SYS");
  }
  const divider = peek32(R.CLOCKS_BASE + R.CLOCKS_CLK_SYS_DIV_OFFSET);
  return pllHz() * (1 << R.CLOCKS_CLK_SYS_DIV_INT_LSB) / divider;
}

/** Waits, for `limitS` at most, until the bits of a register under `mask` are `wanted`. */
export function awaitBits(address: number, mask: number, wanted: number, limitS: number): void {
  const endS = getTime() + limitS;
  while ((peek32(address) & mask) != wanted) {
    if (getTime() > endS) {
      fail("timeout", "use PIO", "timeout on register 0x" + address.toString(16));
    }
  }
}
