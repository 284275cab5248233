// Runs of bytes as single transfers, where a loop is quick.
import { type Buffers, DATA } from "./transport.ts";

type Send = (transfer: number) => void;

/** As `CharacterTransport.sendRun`. */
export function sendRun(held: Uint8Array, send: Send, at: number, count: number): void {
  send(at);
  for (let i = 0; i < count; i++) send(DATA | held[at + i]);
}

/** As `Transport.sendChanges`, in the fewest transfers. */
export function sendChanges(buffers: Buffers, send: Send, all?: boolean): void {
  const { wanted, held, spanLength, offsets, pages, addresses } = buffers;
  /** The transfer that would address the byte which the chip takes next. */
  let counter = -1;
  for (let span = 0; span < offsets.length; span++) {
    const start = offsets[span];
    const address = addresses[span];
    let page = pages[span];
    for (let i = 0; i < spanLength; i++) {
      const at = start + i;
      if (!all && wanted[at] === held[at]) {
        // Resending a gap of one byte costs no more than setting the address again.
        const isInRun = !page && i > 0 && counter === address + i;
        if (!isInRun || i + 1 === spanLength || wanted[at + 1] === held[at + 1]) continue;
      }
      if (page) send(page);
      page = 0;
      if (counter !== address + i) send(address + i);
      held[at] = wanted[at];
      send(address & ~0xff | DATA | held[at]);
      counter = address + (i + 1) % spanLength;
    }
  }
}
