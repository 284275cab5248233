import { type Buffers, type Transport } from "../../../../src/bus/transport.ts";
import { COLUMNS, PAGES } from "../../../../src/graphic/instructions.ts";
import type { GraphicsClass, NativeGraphics, Utilities } from "../../globals.ts";
import type { PinWiring } from "../pins.ts";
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
 * box that `g` says was drawn in is sent as it is. Any other change is found by comparing spans as
 * strings: the interpreter would take longer to narrow one down than to send it.
 *
 * Nothing here makes a long string or array while it runs, as finding room for one takes
 * milliseconds once memory is fragmented. Methods are bound once, as looking one up takes 0.1 ms.
 */
export function graphicMoves(
  wiring: PinWiring,
  buffers: Buffers,
  g: NativeGraphics,
): Pick<Transport, "send" | "sendChanges"> {
  const pace = findPace(wiring);
  const send = graphicSender(wiring, pace);
  const playData = pace.playerOf([wiring.data, pace.phase]);
  // A word of data is its byte under the strobe. Seen as a picture two bytes wide, the strobes are
  // its right column, and filling that is much quicker than mapping through a table.
  const lanes = Graphics.createArrayBuffer(2, COLUMNS, 8);
  lanes.setColor(pace.strobe);
  const room = lanes.buffer;
  const frame = g.buffer;
  const set = buffers.held.set;
  const widen = set.bind(new Uint16Array(room));
  const markTo = lanes.fillRect.bind(lanes, 1, 0, 1);
  const keep = set.bind(buffers.held);
  const text = E.toString;
  const takeBox = g.getModified && g.getModified.bind(g, true);
  /** The transfer that would address the byte which the chip takes next, if that is known. */
  let counter = 0;

  function sendPart(span: number, first: number, count: number): void {
    const at = buffers.offsets[span] + first;
    const bytes = new Uint8Array(frame, at, count);
    const column = buffers.addresses[span] + first;
    widen(bytes);
    markTo(count);
    send(buffers.pages[span]);
    if (column != counter) send(column);
    new Uint16Array(room, 0, count).forEach(playData);
    // A whole span leaves the column where it found it.
    counter = count == COLUMNS ? column : 0;
    keep(bytes, at);
  }

  function sendBox(left: number, top: number, right: number, bottom: number): void {
    for (let x = left; x <= right; x = (x | COLUMNS - 1) + 1) {
      const first = x % COLUMNS;
      const count = right - x < COLUMNS - first ? right - x + 1 : COLUMNS - first;
      const topSpan = (x - first) / COLUMNS * PAGES;
      for (let page = top >> 3; page <= bottom >> 3; page++) sendPart(topSpan + page, first, count);
    }
  }

  function sendSpans(all?: boolean): void {
    const held = buffers.held.buffer;
    buffers.offsets.forEach((at, span) => {
      if (
        all || text(new Uint8Array(frame, at, COLUMNS)) != text(new Uint8Array(held, at, COLUMNS))
      ) {
        sendPart(span, 0, COLUMNS);
      }
    });
  }

  function sendChanges(all?: boolean): void {
    const box = takeBox && takeBox();
    counter = 0;
    if (!all) {
      if (text(buffers.wanted) == text(buffers.held)) return;
      if (box && (box.x2 - box.x1) * (box.y2 - box.y1) < SMALL_BOX_DOTS) {
        sendBox(box.x1, box.y1, box.x2, box.y2);
        // Writes to the buffer itself leave no modified box, so only comparing can end the work.
        if (text(buffers.wanted) == text(buffers.held)) return;
      }
    }
    sendSpans(all);
  }

  return { send, sendChanges };
}
