/// <reference lib="dom" />
import type { Program } from "../../flash/upload.ts";
import { BoardLink, type SerialPort } from "../board_link.ts";
import { appendLog, byId, setText } from "../dom.ts";

interface Serial {
  requestPort(): Promise<SerialPort>;
}

function explain({ name, message }: Error): string {
  if (name === "NotFoundError") return "No port was chosen.";
  if (name !== "NetworkError" && name !== "InvalidStateError") return message;
  return "Cannot open the port: close the Web IDE or terminal that holds it, and check its " +
    "permissions.";
}

/** Sends the program to a real board over Web Serial. `prepare` gives it, or throws its fault. */
export function startBoardPanel(prepare: () => Promise<Program>): void {
  const { serial } = navigator as { serial?: Serial };
  const [send, close, log] = [byId("board-send"), byId("board-close"), byId("board-log")];
  const say = (text: string) => setText(byId("board-status"), text);
  let link: BoardLink | undefined;
  if (!serial) {
    send.disabled = true;
    return say(
      isSecureContext
        ? "This browser lacks Web Serial. Use Chrome or Edge on a computer, or the lcd flash command."
        : "Web Serial needs a page from https or localhost. The lcd flash command does not.",
    );
  }
  const connect = async () => {
    const port = await serial.requestPort();
    await port.open({ baudRate: Number(byId("board-baud").value) });
    const opened = new BoardLink(port, (text) => appendLog(log, text));
    close.disabled = false;
    byId("board-baud").disabled = true;
    opened.closed.then(() => {
      link = undefined;
      close.disabled = true;
      byId("board-baud").disabled = false;
      if (!send.disabled) say("Disconnected.");
    });
    return opened;
  };
  close.onclick = () => link?.close();
  send.onclick = async () => {
    const save = byId("board-save").checked, bar = byId<HTMLProgressElement>("board-progress");
    send.disabled = true;
    try {
      const program = await prepare();
      link ??= await connect();
      log.textContent = "";
      bar.value = 0;
      bar.hidden = false;
      say("Sending…");
      await link.send(program, save, (share) => bar.value = share);
      const names = [...program.modules.keys()].join(", ") || "no module";
      say(`Sent with ${names}. It is running${save ? ", and will at every power-on" : ""}.`);
    } catch (error) {
      say(explain(error as Error));
    }
    bar.hidden = true;
    send.disabled = false;
  };
}
