// What rewritten code tells of itself as it runs on the stand-in.

/** A variable's name, and a function that reads it. */
type Variable = readonly [name: string, read: () => unknown];

/** The variables of a call, a block or a module. On Espruino a closure keeps them all. */
export class Scope {
  /** How many scopes are in its chain, itself included. */
  readonly depth: number;

  constructor(readonly parent: Scope | undefined, readonly variables: readonly Variable[]) {
    this.depth = (parent?.depth ?? 0) + 1;
  }

  /** The variables that exist so far, with their values. */
  entries(): [string, unknown][] {
    return this.variables.flatMap(([name, read]): [string, unknown][] => {
      try {
        return [[name, read()]];
      } catch {
        // A `let` whose statement has not run yet.
        return [];
      }
    });
  }
}

/** A function that was made from the source. `site` is the number of its place there. */
export interface Closure {
  readonly site: number;
  readonly scope?: Scope;
}

/** A function that `bind` made: its target, and `this` followed by the arguments. */
export interface Binding {
  readonly target: object;
  readonly values: readonly unknown[];
}

/** Hears from code that `instrument` has rewritten. */
export class Tracker {
  readonly closures = new WeakMap<object, Closure>();
  readonly bindings = new WeakMap<object, Binding>();
  /** The calls that are under way. */
  readonly stack: Scope[] = [];

  /** `onReturn` is called as each call ends, while its variables are still there. */
  constructor(readonly onReturn: (site: number) => void) {}

  scope(parent: Scope | undefined, variables: readonly Variable[]): Scope {
    return new Scope(parent, variables);
  }

  enter(parent: Scope | undefined, variables: readonly Variable[]): Scope {
    const scope = new Scope(parent, variables);
    this.stack.push(scope);
    return scope;
  }

  leave(site: number): void {
    this.onReturn(site);
    this.stack.pop();
  }

  made(fn: object, scope: Scope | undefined, site: number): object {
    this.closures.set(fn, { site, scope });
    return fn;
  }

  /** Notes the methods of an object or a class. */
  methods(
    owner: { prototype?: object },
    scope: Scope | undefined,
    sites: readonly [key: string, site: number][],
  ): object {
    for (const [key, site] of sites) {
      const found = Object.getOwnPropertyDescriptor(owner.prototype ?? owner, key) ??
        Object.getOwnPropertyDescriptor(owner, key);
      const fn = found?.value ?? found?.get ?? found?.set;
      if (typeof fn === "function") this.made(fn, scope, site);
    }
    return owner;
  }

  bind(target: { bind(...values: unknown[]): unknown }, values: unknown[]): unknown {
    const bound = target.bind(...values);
    if (typeof bound === "function") this.bindings.set(bound, { target, values });
    return bound;
  }
}
