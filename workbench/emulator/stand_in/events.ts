type Listener = (...args: unknown[]) => void;
type Listened = Record<string, Listener[] | undefined>;

/** Espruino keeps listeners on the object itself, under `#on` and the event's name. */
const key = (name: unknown) => `#on${name}`;

/** Whether anything listens to an event. */
export function isHeard(target: object, name: string): boolean {
  return Boolean((target as Listened)[key(name)]?.length);
}

/** The event methods that every object has. `defer` queues a call until the board is idle. */
export function eventMethods(target: object, defer: (call: () => void) => void) {
  const lists = target as Listened;
  const list = (name: unknown) => lists[key(name)] ?? [];
  return {
    on: (name: unknown, added: Listener) => void (lists[key(name)] = [...list(name), added]),
    prependListener: (name: unknown, added: Listener) =>
      void (lists[key(name)] = [added, ...list(name)]),
    removeListener: (name: unknown, removed: Listener) =>
      void (lists[key(name)] = list(name).filter((other) => other !== removed)),
    removeAllListeners(name?: unknown): void {
      for (const own of name === undefined ? Object.keys(target) : [key(name)]) {
        if (own.startsWith(key(""))) delete lists[own];
      }
    },
    emit(name: unknown, ...args: unknown[]): void {
      for (const listener of list(name)) defer(() => listener.apply(target, args));
    },
  };
}
