type Start = (callback: unknown, ...rest: unknown[]) => number;
type Clear = (...ids: number[]) => void;

/** What a program's timers and watches keep, in the shape in which Espruino keeps it. */
export interface Pending {
  readonly timers: object[];
  readonly watches: object[];
}

/** Wraps the timer functions among a stand-in's `globals`, to list the callbacks that they hold. */
export function trackTimers(globals: Record<string, unknown>): Pending {
  const pending: Pending = { timers: [], watches: [] };
  const track = (name: string, list: object[], isOnce: boolean) => {
    const start = globals[name] as Start;
    globals[name] = (cb: unknown, ...rest: unknown[]) => {
      const call = isOnce && typeof cb === "function"
        ? (...args: unknown[]) => {
          delete list[id];
          cb(...args);
        }
        : cb;
      const id = start(call, ...rest);
      list[id] = { cb, time: 0.5, intr: rest };
      return id;
    };
  };
  const untrack = (name: string, list: object[]) => {
    const clear = globals[name] as Clear;
    globals[name] = (...ids: number[]) => {
      clear(...ids);
      if (ids.length === 0) list.length = 0;
      for (const id of ids) delete list[id];
    };
  };
  track("setTimeout", pending.timers, true);
  track("setInterval", pending.timers, false);
  track("setWatch", pending.watches, false);
  untrack("clearTimeout", pending.timers);
  untrack("clearInterval", pending.timers);
  untrack("clearWatch", pending.watches);
  return pending;
}
