// What `lcd flash` and `lcd run` say of a program's fit on a board.
import { TOLERANCE } from "../boards/estimate.ts";
import { type Fitted, waysToShrink } from "../boards/fit.ts";

/** The fields that `--json` gains. */
export function memoryJson({ kind, estimate, droppedKernel, lean }: Fitted): object {
  return {
    board: kind.name,
    native: kind.native && !droppedKernel,
    lean,
    memory: {
      peakBlocks: estimate.peakBlocks,
      steadyBlocks: estimate.steadyBlocks,
      totalBlocks: kind.blocks,
      blockBytes: kind.blockBytes,
      storageBytes: estimate.storageBytes,
      storageRoomBytes: kind.storageBytes,
      complete: estimate.stoppedBy === undefined,
    },
  };
}

/** The same in words, with what the user should know. */
export function memoryLines(fitted: Fitted): string[] {
  const { kind, estimate, droppedKernel, lean, bundled } = fitted;
  const { peakBlocks, steadyBlocks, storageBytes, stoppedBy } = estimate;
  const about = stoppedBy === undefined ? "about" : "at least";
  const isClose = peakBlocks * (1 + TOLERANCE) > kind.blocks;
  return [
    `Memory on ${kind.name}: ${about} ${peakBlocks} of ${kind.blocks} blocks at the peak, ` +
    `and ${steadyBlocks} once connected.`,
    storageBytes > 0 && `Storage: ${storageBytes} of ${kind.storageBytes} bytes.`,
    stoppedBy !== undefined &&
    "Only the start of the program could be rehearsed, so later memory and pins are not checked. " +
      `It stopped at ${stoppedBy}`,
    ...(bundled.hindrances?.foreignModules ?? []).map((call) =>
      `Nothing is sent for ${call}. If the board lacks it, require it by name from modules/.`
    ),
    kind.blocksVary === true &&
    "That total is the most that such a board has. Over --port, lcd flash asks for the real one.",
    lean &&
    "To make room, its modules lack the calls that it never names, and may not connect again.",
    droppedKernel && "It fits only without the native kernel, so the display will be slower.",
    isClose && "That is close: it may yet run out of memory.",
    ...isClose ? waysToShrink(fitted).map((way) => `${way}.`) : [],
  ].filter((line) => line !== false);
}
