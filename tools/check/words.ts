import { sourcesIn } from "../files.ts";

const TARGETS =
  /espruino|kaluma|\blinux|raspberry|rp2040|stm32|\bbrowser|\bplayground|\bdeno\b(?!-lint-|-fmt-| task tables)/i;

/** Looked for only in prose, since in code `--count` is a decrement. */
const FLAG = /(?<![\w-])--[a-z][a-z-]*|`lcd [a-z]+/;

/** The comments and the quoted text of a line. */
const PROSE = /\/\/.*|\/\*.*|^\s*\*.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/g;

function strayWord(line: string): string | undefined {
  const prose = line.match(PROSE)?.join(" ") ?? "";
  return (TARGETS.exec(line) ?? FLAG.exec(prose))?.[0];
}

/** Throws if src/ names a target, the command or a flag: its callers word their own advice. */
export function checkWords(): void {
  const problems = sourcesIn("src").flatMap((file) =>
    Deno.readTextFileSync(file).split("\n").flatMap((line, i) => {
      const found = strayWord(line);
      return found ? `${file}:${i + 1}: "${found}" belongs to a target or to the command` : [];
    })
  );
  if (problems.length) throw new Error(problems.join("\n"));
}
