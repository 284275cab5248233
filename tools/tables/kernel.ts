import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withScratch } from "../deno.ts";

const OUTPUT = "targets/espruino/hal/native/kernel.gen.ts";
const pathOf = (file: string) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
const [SOURCE, SCRIPT] = ["strobe.c", "image.ld"].map((name) => pathOf(`data/kernel/${name}`));

const COMPILER = "arm-none-eabi-gcc";
const FLAGS = [
  ...["-mcpu=cortex-m0", "-mthumb", "-Os", "-std=c11", "-Wall", "-Wextra", "-Werror"],
  ...["-fpie", "-ffreestanding", "-nostdlib", "-Wl,--entry=0"],
];

/** The C function behind each exported constant. */
const ENTRIES = {
  SEND_AT: "send",
  SEND_PULSE_AT: "send_pulse",
  SEND_RUN_AT: "send_run",
  SEND_CHANGES_AT: "send_changes",
};

const readText = (path: string) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** Changes whenever the sources or the flags do. */
function fingerprint(): string {
  const inputs = JSON.stringify([readText(SOURCE), readText(SCRIPT), FLAGS]);
  return createHash("sha256").update(inputs).digest("hex").slice(0, 16);
}

function compile(): string {
  return withScratch((folder) => {
    const [program, image] = ["kernel.elf", "kernel.bin"].map((name) => join(folder, name));
    execFileSync(COMPILER, [...FLAGS, "-T", SCRIPT, "-o", program, SOURCE]);
    execFileSync("arm-none-eabi-objcopy", ["-O", "binary", program, image]);
    const symbols = execFileSync("arm-none-eabi-nm", [program], { encoding: "utf8" });
    const entries = Object.entries(ENTRIES).map(([constant, name]) => {
      const [address] = symbols.match(new RegExp(`^\\w+(?= T ${name}\\r?$)`, "m"))!;
      return `export const ${constant} = ${parseInt(address, 16) | 1};`;
    });
    const bytes = readFileSync(image);
    return `
/** The ${bytes.length} bytes of data/kernel/strobe.c, in base 64. */
export const KERNEL_IMAGE = "${bytes.toString("base64")}";

// Where each function starts, with bit 0 set for Thumb code.
${entries.join("\n")}
`;
  });
}

/**
 * The source of the compiled kernel, by its path. Compilers differ in the bytes that they make, so
 * a file that another version made from the same sources is left as it is.
 */
export function kernelTables(): Record<string, string> {
  const version = spawnSync(COMPILER, ["-dumpversion"], { encoding: "utf8" }).stdout?.trim();
  const sources = `// Sources ${fingerprint()}, compiled by ${COMPILER}`;
  const stamp = `${sources} ${version}.\n`;
  const present = existsSync(pathOf(OUTPUT)) ? readText(pathOf(OUTPUT)) : "";
  if (present.includes(sources) && !present.includes(stamp)) return {};
  if (!version) throw new Error(`Cannot build the kernel, which has changed: install ${COMPILER}`);
  return { [OUTPUT]: stamp + compile() };
}
