/// <reference lib="dom" />
import { hex } from "../../../src/text/hex.ts";
import { byId, h } from "../dom.ts";
import type { ChipState, Ram } from "../messages.ts";

const ROW_BYTES = 8;

const digits = (byte: number) => hex(byte).slice(2);

function ramRow({ firstAddress, bytes, cursor = -1, isText }: Ram, at: number): HTMLElement {
  const run = Array.from(bytes.subarray(at, at + ROW_BYTES));
  const cells = run.flatMap((byte, i) => [
    " ",
    at + i === cursor ? h("mark", { title: "Address counter" }, digits(byte)) : digits(byte),
  ]);
  const letters = run.map((byte) => byte >= 0x20 && byte < 0x7e ? String.fromCharCode(byte) : "·");
  const text = isText ? [h("b", {}, ` ${letters.join("")}`)] : [];
  return h("div", {}, h("span", {}, `${digits(firstAddress + at)}:`), ...cells, ...text);
}

function chipParts({ title, registers, rams }: ChipState): HTMLElement[] {
  const pairs = registers.map(([name, value]) =>
    h("div", {}, h("dt", {}, name), h("dd", {}, value))
  );
  return [
    h("h3", {}, title),
    h("dl", { className: "registers" }, ...pairs),
    ...rams.flatMap((ram) => {
      const length = ram.bytes.length / ROW_BYTES;
      const rows = Array.from({ length }, (_, row) => ramRow(ram, row * ROW_BYTES));
      return [h("h4", {}, ram.title), h("div", { className: "ram" }, ...rows)];
    }),
  ];
}

let shown = "";

/** Shows each controller's registers and RAM. Text that has not changed stays selected. */
export function showMemory(chips: readonly ChipState[]): void {
  if (byId("memory").hidden || shown === (shown = JSON.stringify(chips))) return;
  const empty = h("p", { className: "hint" }, "Run a program to see inside the controller.");
  byId("memory").replaceChildren(...chips.length ? chips.flatMap(chipParts) : [empty]);
}
