/**
 * The line of `code` that an Espruino stack points to. A frame counts lines from the start of its
 * own function, but quotes the line, with dots where it is cut.
 */
export function lineOf(stack: string, code: string): number | undefined {
  const lines = code.split("\n");
  const frames = stack.matchAll(/^ {4}at (?:(\S+) \()?[^\n]*?:(\d+):\d+\)?\n(.*)/gm);
  for (const [, name, number, quoted] of frames) {
    const text = quoted.replace(/^\.\.\.|\.\.\.$/g, "").trim();
    const offset = Number(number);
    if (name === "eval" && lines[offset - 1]?.includes(text)) return offset;
    const matches = lines.flatMap((line, i) => text && line.includes(text) ? [i] : []);
    const opens = (i: number) => /function|=>|\) \{/.test(lines[i - offset] ?? "");
    const named = (i: number) => opens(i) && name && lines[i - offset].includes(name);
    const found = matches.find(named) ?? matches.find(opens) ?? matches[0];
    if (found !== undefined) return found + 1;
  }
}
