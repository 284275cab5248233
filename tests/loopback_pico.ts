import { createServer } from "node:net";
import { VirtualClock } from "../src/sim/virtual_clock.ts";
import { Header } from "../workbench/emulator/header.ts";
import { BarePico } from "../workbench/emulator/pico/bare_pico.ts";
import { readPicoFiles } from "../workbench/emulator/pico/files.ts";

/** Listens on a free port of the loopback address. Returns its `tcp://` name and `close`. */
export async function listen(onSocket) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on("error", () => {}));
    onSocket(socket);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise((closed) => server.close(closed));
  };
  return { port: `tcp://127.0.0.1:${server.address().port}`, close };
}

/**
 * An emulated Pico whose console is a loopback port. It runs until `close`. Wire parts, made with
 * `clock`, to `header`. `flash()` is an image to boot another Pico from.
 */
export async function loopbackPico() {
  const [clock, header] = [new VirtualClock(), new Header(30)];
  let client;
  const pico = new BarePico(
    readPicoFiles(),
    clock,
    header,
    (text) => client?.write(text, "latin1"),
  );
  pico.boot();
  const server = await listen((socket) => {
    client = socket.on("data", (bytes) => pico.usb.send(bytes.toString("latin1")));
  });
  const timer = setInterval(() => pico.runUntil(() => false, 10), 1);
  return {
    clock,
    header,
    port: server.port,
    flash: () => pico.machine.chip.flash.slice(0, 2 << 20),
    close() {
      clearInterval(timer);
      // The emulator is slower than the clock on the wall, so it has some catching up to do.
      pico.runUntil(() => false, 1000);
      return server.close();
    },
  };
}
