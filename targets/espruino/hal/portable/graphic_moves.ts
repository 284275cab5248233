import type { Buffers, Transport } from "../../../../src/bus/transport.ts";
import { COLUMN_BITS, COLUMNS, PAGES } from "../../../../src/graphic/instructions.ts";
import type { GraphicsClass, ModifiedBox, Utilities } from "../../globals.ts";
import type { PinWiring } from "../pins.ts";
import { playEach } from "./each.ts";
import { findPace, type Pace } from "./pace.ts";

declare const E: Utilities;
declare const Graphics: GraphicsClass;

/** Past this many dots it is quicker to compare every span than to send the modified box. */
const SMALL_BOX_DOTS = 2000;

/** The bits of a transfer, and then two writes in which they settle. */
const ADDRESSED_BITS = 14;

/** Makes `Transport.send`. It leaves RS high, so that data which follows needs only its own lines. */
export function graphicSender(wiring: PinWiring, pace: Pace): (transfer: number) => void {
  const e = wiring.e;
  const rs = wiring.rs;
  const selects = wiring.selects;
  // Where there is no CS3, RS takes its bit, and is put right by the next.
  const address = [selects[0], selects[1], selects[2] ?? rs, rs, e, e];
  const play = pace.playerOf([wiring.data, address, pace.phase, [e, rs]]);
  const marks = (pace.strobe | 0b10 << pace.phase.length) << ADDRESSED_BITS;
  return (transfer) => play(transfer | marks);
}

/**
 * A graphic module's transfers by `digitalWrite`, with native calls for all per-byte work. A small
 * box that was drawn in, by `takeBox`, is sent as it is. Any other change is found by comparing spans as
 * strings: the interpreter would take longer to narrow one down than to send it.
 *
 * Nothing here makes a long string or array while it runs, as finding room for one takes
 * milliseconds once memory is fragmented. Methods are bound once, as looking one up takes 0.1 ms.
 */
export function graphicMoves(
  wiring: PinWiring,
  buffers: Buffers,
  takeBox: () => ModifiedBox | undefined,
): Pick<Transport, "send" | "sendChanges"> {
  const pace = findPace(wiring);
  const send = graphicSender(wiring, pace);
  const playData = pace.playerOf([wiring.data, pace.phase]);
  // A word of data is its byte under the strobe. Seen as a picture two bytes wide, the strobes are
  // its right column, and filling that is much quicker than mapping through a table.
  const lanes = Graphics.createArrayBuffer(2, COLUMNS, 8);
  lanes.setColor(pace.strobe);
  const room = lanes.buffer;
  const frame = buffers.wanted.buffer;
  const wanted = buffers.wanted;
  const held = buffers.held;
  const width = held.length / PAGES;
  const offsets = buffers.offsets;
  const pages = buffers.pages;
  const addresses = buffers.addresses;
  const widen = held.set.bind(new Uint16Array(room));
  const markTo = lanes.fillRect.bind(lanes, 1, 0, 1);
  const keep = held.set.bind(held);
  const text = E.toString;
  /** The transfer that would address the byte which the chip takes next, if that is known. */
  let counter = 0;

  /** Sends `count` columns from `first`, in the spans from `top` to `bottom`. */
  function sendBlock(top: number, bottom: number, first: number, count: number): void {
    const words = new Uint16Array(room, 0, count);
    const column = addresses[top] + first;
    for (let span = top; span <= bottom; span++) {
      const at = offsets[span] + first;
      const bytes = new Uint8Array(frame, at, count);
      widen(bytes);
      markTo(count);
      send(pages[span]);
      if (column != counter) send(column);
      playEach(words, words, playData);
      // A whole span leaves the column where it found it.
      counter = count == COLUMNS ? column : 0;
      keep(bytes, at);
    }
  }

  function sendBox(box: ModifiedBox): void {
    // Espruino's `blit` may report a box that is a dot past the edge.
    const right = box.x2 < width ? box.x2 : width - 1;
    const bottomPage = box.y2 < PAGES * 8 ? box.y2 >> 3 : PAGES - 1;
    for (let chip = box.x1 >> COLUMN_BITS; chip <= right >> COLUMN_BITS; chip++) {
      const first = box.x1 > chip * COLUMNS ? box.x1 % COLUMNS : 0;
      const end = right >> COLUMN_BITS > chip ? COLUMNS : right % COLUMNS + 1;
      sendBlock(chip * PAGES + (box.y1 >> 3), chip * PAGES + bottomPage, first, end - first);
    }
  }

  function sendSpans(all?: boolean): void {
    const wantedAt = "".substr.bind(text(wanted));
    const heldAt = "".substr.bind(text(held));
    offsets.forEach((at, span) => {
      if (all || wantedAt(at, COLUMNS) != heldAt(at, COLUMNS)) sendBlock(span, span, 0, COLUMNS);
    });
  }

  function sendDifferences(box: ModifiedBox | undefined): void {
    if (box && (box.x2 - box.x1) * (box.y2 - box.y1) < SMALL_BOX_DOTS) sendBox(box);
    // Writes to the buffer itself leave no modified box, so only comparing can end the work.
    if (text(wanted) != text(held)) sendSpans();
  }

  function sendChanges(all?: boolean): void {
    const box = takeBox();
    counter = 0;
    if (all) sendSpans(true);
    else if (text(wanted) != text(held)) sendDifferences(box);
  }

  return { send, sendChanges };
}
