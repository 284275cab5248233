// Decides which channel of a capture feeds which line of a module.
import type { LineName } from "../bus/port.ts";
import { quote, refuse } from "../check.ts";
import { failInDoubt } from "./doubt.ts";
import { channelNumber, coreName, lineNamed, plainName } from "./signal_names.ts";
import type { Channel } from "./sink.ts";

/** What feeds each line: a channel, or a rail. */
export type PinMap = Map<LineName, Channel | "low" | "high">;

type Pair = readonly [line: string, channel: string];

const ACTION = "map the pins";
const RAILS = new Map<string, "low" | "high">([
  ["LOW", "low"],
  ["GND", "low"],
  ["HIGH", "high"],
  ["VCC", "high"],
  ["VDD", "high"],
]);

/** A channel's name after its innermost `depth` scopes. */
function fullName({ scopes, name }: Channel, depth: number = scopes.length): string {
  return [...scopes.slice(Math.max(0, scopes.length - depth)), name].join(".");
}

/** The first few names of `channels`, for a message. */
export function listChannels(
  channels: readonly Channel[],
  nameOf = (c: Channel) => c.name,
): string {
  const names = channels.slice(0, 24).map((channel) => quote(nameOf(channel))).join(", ");
  return channels.length > 24 ? `${names} and ${channels.length - 24} more` : names;
}

/** Of channels that all fit, the one in the outermost scope. */
function theOne(line: LineName, found: readonly Channel[]): Channel {
  const depth = found.reduce((least, { scopes }) => Math.min(least, scopes.length), Infinity);
  const outermost = found.filter(({ scopes }) => scopes.length === depth);
  if (outermost.every(({ id }) => id === outermost[0].id)) return outermost[0];
  const problem = `Cannot ${ACTION}: ${line} could be any of ${listChannels(outermost, fullName)}`;
  return failInDoubt({ kind: "ambiguous-line", lines: [line], problem });
}

function channelsNamed(name: string, channels: readonly Channel[]): Channel[] {
  const [plain, number] = [plainName(name), channelNumber(name)];
  // Whole paths are not built: in a large, deep design that would take minutes.
  const depth = name.split(".").length - 1;
  const tests: ((channel: Channel) => boolean)[] = [
    (channel) =>
      channel.name === name || channel.scopes.length <= depth && fullName(channel) === name,
    (channel) => plainName(channel.name) === plain,
    (channel) => depth > 0 && plainName(fullName(channel, depth)).endsWith(plain),
    (channel) => number !== undefined && channelNumber(channel.name) === number,
  ];
  return channels.filter(tests.find((test) => channels.some(test)) ?? (() => false));
}

/** `DB=bus` as a pair for each bit of the vector. */
function eachBit([line, name]: Pair, channels: readonly Channel[]): Pair[] {
  if (!/^(DB?|DATA)$/i.test(line)) return [[line, name]];
  const bits = Array.from({ length: 8 }, (_, bit): Pair => [`DB${bit}`, `${name}[${bit}]`])
    .filter(([, bit]) => channelsNamed(bit, channels).length);
  return bits.length ? bits : refuse(ACTION, `the capture has no vector ${quote(name)}`);
}

function givenPins(pairs: Pair[], channels: readonly Channel[], lines: LineName[]): PinMap {
  const pins: PinMap = new Map();
  for (const [lineName, name] of pairs.flatMap((pair) => eachBit(pair, channels))) {
    const line = lineNamed(lineName, lines) ??
      refuse(ACTION, `${quote(lineName)} is not one of this module's ${lines.join(", ")}`);
    if (pins.has(line)) refuse(ACTION, `${line} is given twice`);
    const found = channelsNamed(name, channels);
    const source = found.length ? theOne(line, found) : RAILS.get(plainName(name)) ??
      refuse(ACTION, `the capture has no ${quote(name)}, only ${listChannels(channels)}`);
    if (typeof source === "object" && [...pins.values()].includes(source)) {
      refuse(ACTION, `${quote(source.name)} is given for two lines`);
    }
    pins.set(line, source);
  }
  return pins;
}

/** Maps `channels` to `lines`: as `given` says, and the rest by their names. */
export function mapPins(
  channels: readonly Channel[],
  lines: LineName[],
  given: Readonly<Record<string, string>>,
): PinMap {
  let pairs: Pair[] = Object.entries(given).map(([line, name]) => [line, String(name)]);
  // People write pairs both ways round. One key that is no line shows that all are reversed.
  const allLines = (side: 0 | 1) => pairs.every((pair) => lineNamed(pair[side], lines));
  const allChannels = pairs.every(([, name]) => channelsNamed(name, channels).length);
  if (allLines(1) && !(allLines(0) && allChannels)) {
    const exist = pairs.every(([name]) => channelsNamed(name, channels).length);
    if (exist) pairs = pairs.map(([name, line]) => [line, name]);
  }
  const pins = givenPins(pairs, channels, lines);
  const taken = new Set(Array.from(pins.values(), (source) => (source as Channel).id));
  // Once a D2 has been given as DB4, names like it are the analyser's numbers, not data bits.
  const numbered = [...pins].some(([line, source]) =>
    line.startsWith("DB") && typeof source === "object" && /^D\d+$/i.test(source.name) &&
    lineNamed(source.name, lines) !== line
  );
  const free = channels.filter(({ id, name }) =>
    !taken.has(id) && !(numbered && /^D\d+$/i.test(name))
  );
  // u8g2 and others count the chip selects from CS0.
  const fromZero = free.some(({ name }) => coreName(name) === "CS0") && lines.includes("CS1");
  const guesses = free.map(({ name }) =>
    lineNamed(fromZero ? coreName(name).replace(/(?<=^CS)\d$/, (n) => `${+n + 1}`) : name, lines)
  );
  for (const line of lines.filter((line) => !pins.has(line))) {
    const found = free.filter((_, i) => guesses[i] === line);
    // "DB4" is the module's own name, so it wins over a "D4" or a "CLK" beside it.
    const exact = found.filter(({ name }) => coreName(name) === line);
    if (found.length) pins.set(line, theOne(line, exact.length ? exact : found));
  }
  return pins;
}
