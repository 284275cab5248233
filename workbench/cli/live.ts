import process from "node:process";

const FRAME_MS = 66;
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
const SIGNALS = process.platform === "win32"
  ? ["SIGINT"] as const
  : ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const QUIT_KEYS = ["q", "Q", "\x03", "\x04"];

/**
 * Redraws a screen of text until Q, Ctrl-C or a signal, on the terminal's alternate screen. However
 * it ends, the terminal is left as it was found. `onKey` gets every other key.
 */
export async function animate(
  draw: (timeMs: number) => string,
  onKey: (key: string) => void,
): Promise<void> {
  const { stdin, stdout } = process;
  let running = true;
  const stop = () => void (running = false);
  const onData = (keys: Uint8Array) => {
    for (const key of keys.toString()) QUIT_KEYS.includes(key) ? stop() : onKey(key);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  if (stdin.isTTY) stdin.setRawMode(true).on("data", onData);
  stdout.write(ENTER);
  try {
    const startMs = performance.now();
    let shown: string[] = [];
    let size = "";
    while (running) {
      const nowMs = performance.now();
      const lines = draw(nowMs - startMs).split("\n").slice(0, stdout.rows || undefined);
      const newSize = `${stdout.columns} ${stdout.rows} ${lines.length}`;
      const changed = lines.map((line, row) =>
        size === newSize && line === shown[row] ? "" : `\x1b[${row + 1}H\x1b[2K${line}`
      );
      stdout.write((size === newSize ? "" : "\x1b[2J") + changed.join(""));
      [shown, size] = [lines, newSize];
      const restMs = Math.max(1, nowMs + FRAME_MS - performance.now());
      await new Promise((wake) => setTimeout(wake, restMs));
    }
  } finally {
    stdout.write(LEAVE);
    if (stdin.isTTY) stdin.setRawMode(false).off("data", onData).pause();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
