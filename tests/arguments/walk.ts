// Calls a function once for each way of spoiling one argument, or one field of an argument.
import { inspect } from "node:util";
import { createContext, runInContext } from "node:vm";

const BAD = [NaN, -1, 0.5, 2 ** 40, 1e300, Infinity, undefined, null, "3", true, {}, [], () => {}];
/** Turns a call that never returns into a failure. No call here needs a hundredth of it. */
const WATCHDOG_MS = 60_000;
const watchdog = createContext({});

function guarded(work) {
  watchdog.work = work;
  return runInContext("work()", watchdog, { timeout: WATCHDOG_MS });
}

const isPlain = (value) =>
  Array.isArray(value) || !!value && Object.getPrototypeOf(value) === Object.prototype;
const isContract = (value) => Object.values(value).some((field) => typeof field === "function");

/** The path to each argument, to each field of one, and to the first item of a list. */
function* places(value, path = []) {
  if (path.length) yield path;
  if (path.length > 2 || !isPlain(value) || path.length > 1 && isContract(value)) return;
  const keys = Object.keys(value);
  for (const key of path.length && Array.isArray(value) ? keys.slice(0, 1) : keys) {
    yield* places(value[key], [...path, key]);
  }
}

function replaced(value, [key, ...rest], bad) {
  const copy = Array.isArray(value) ? [...value] : { ...value };
  copy[key] = rest.length ? replaced(value[key], rest, bad) : bad;
  return copy;
}

/** The engine's own errors also start with "Cannot", but have no code. */
const isRefusal = (error) =>
  error instanceof Error && /^[a-z-]+$/.test(error.code ?? "") && /^Cannot \w/.test(error.message);

/** Runs `work`, and returns whether it was refused in words. Any other error is thrown on. */
async function isRefused(work) {
  try {
    await guarded(work);
    return false;
  } catch (error) {
    if (isRefusal(error)) return true;
    throw error;
  }
}

/**
 * What went wrong, a line for each place. `prepare()` gives a fresh `{ call, args, check }`, and
 * perhaps `fixed`, which matches paths to leave alone. The call must return or be refused, and
 * `check(result, refused)` must then pass.
 */
export async function walk(name, prepare) {
  const sound = prepare();
  if (!sound.refused) sound.check(await sound.call(...sound.args), false);
  const problems = [];
  for (const path of places(sound.args)) {
    if (sound.fixed?.test(path.join("."))) continue;
    const found = new Map();
    for (const bad of BAD) {
      const { call, args, check } = prepare();
      try {
        let result;
        const refused = await isRefused(() => result = call(...replaced(args, path, bad)));
        guarded(() => check(result, refused));
      } catch (error) {
        const what = String(error).replace(/\s+/g, " ").slice(0, 100);
        found.set(what, [...found.get(what) ?? [], inspect(bad)]);
      }
    }
    for (const [what, values] of found) {
      problems.push(`${name}, argument ${path.join(".")} = ${values.join(" | ")}: ${what}`);
    }
  }
  return problems;
}
