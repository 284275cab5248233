import { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import { CODES } from "../../../workbench/boards/upload/pretokenise.ts";
import { Header } from "../../../workbench/emulator/header.ts";
import { BarePico } from "../../../workbench/emulator/pico/bare_pico.ts";
import { readPicoFiles } from "../../../workbench/emulator/pico/files.ts";
import { StandIn } from "../../../workbench/emulator/stand_in.ts";
import { fromBytes } from "../../../workbench/script/text.ts";

// A board here has `type(text)`, and `poll()`, which lets it run and gives what it has said.
// `wire(clock, pins)` connects simulated parts to it.

/** The emulated Pico's own console. It boots from `firmware`, if that is given. */
export function picoConsole(wire, firmware) {
  const [clock, header] = [new VirtualClock(), new Header(30)];
  const files = readPicoFiles();
  let said = "";
  wire(clock, header);
  const image = { ...files, firmware: firmware ?? files.firmware };
  const pico = new BarePico(image, clock, header, (text) => said += text);
  pico.boot();
  return {
    type: (text) => pico.usb.send(text),
    poll() {
      pico.runUntil(() => false, 20);
      return [said, said = ""][0];
    },
    flash: () => pico.machine.chip.flash.slice(0, 2 << 20),
  };
}

/** A module with its keywords as text again, which is all that the stand-in reads. */
function spellOut(bytes) {
  return [...CODES].reduce((text, [word, code]) => text.replaceAll(code, ` ${word} `), bytes);
}

/** The least of a console, over the stand-in: it runs each line, and `reset()` starts afresh. */
export function standInConsole(wire) {
  let board, partial = "";
  const reset = () => {
    const run = (code) => board.evaluate(fromBytes(code));
    board = new StandIn({ globals: { reset, run, spellOut } });
    board.evaluate(`var add = Modules.addCached;
      Modules.addCached = (name, source) => add(name, spellOut(source))`);
    wire(board.clock, board);
  };
  reset();
  return {
    type(text) {
      const lines = (partial + text).split("\n");
      partial = lines.pop();
      for (const line of lines) {
        try {
          // The stand-in's eval is the host's, which would not see its globals as a board does.
          board.evaluate(line.replace(/^[^ -~]+/, "").replace(/^eval\(/, "run("));
        } catch (error) {
          board.output += `Uncaught ${error.message}\n`;
        }
      }
    },
    poll() {
      board.run(20);
      return [board.output, board.output = ""][0];
    },
  };
}

/** Gives a page a Web Serial whose one port is a board's console. `unplug()` in the page ends it. */
export async function bridge(page, board) {
  await page.exposeFunction("typeAtBoard", board.type);
  await page.exposeFunction("pollBoard", board.poll);
  await page.addInitScript(() => {
    const port = {
      open() {
        if (port.readable) throw new DOMException("It is open", "InvalidStateError");
        port.writable = new WritableStream({
          write: (bytes) => typeAtBoard(String.fromCharCode(...bytes)),
        });
        let open = true;
        port.readable = new ReadableStream({
          start(stream) {
            globalThis.unplug = () => {
              open = false;
              stream.error(new DOMException("It is lost", "NetworkError"));
            };
          },
          async pull(stream) {
            let text = "";
            while (open && !text) text = await pollBoard();
            if (open) stream.enqueue(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
          },
          cancel: () => void (open = false),
        });
      },
      // deno-lint-ignore require-await
      async close() {
        if (port.readable.locked || port.writable.locked) throw new TypeError("A stream is locked");
        port.readable = port.writable = null;
      },
    };
    Object.defineProperty(navigator, "serial", { value: { requestPort: () => port } });
  });
}
