type Handler = ((value: unknown) => unknown) | undefined;
type Settle = (value?: unknown) => void;

/** A `Promise` that settles on the board's queue. The host's would wait until the run was over. */
export function promiseClass(defer: (call: () => void) => void) {
  return class Promise {
    #outcome: { failed: boolean; value: unknown } | undefined;
    #waiting: (() => void)[] = [];
    #handled = false;

    constructor(start: (resolve: Settle, reject: Settle) => void) {
      let decided = false;
      const decide = (failed: boolean): Settle => (value) => {
        if (!decided) this.#settle(failed, value);
        decided = true;
      };
      try {
        start(decide(false), decide(true));
      } catch (error) {
        decide(true)(error);
      }
    }

    static resolve(value?: unknown): Promise {
      return new Promise((resolve) => resolve(value));
    }

    static reject(value?: unknown): Promise {
      return new Promise((_, reject) => reject(value));
    }

    static all(promises: unknown[]): Promise {
      return new Promise((resolve, reject) => {
        const values: unknown[] = [];
        let left = promises.length;
        if (left === 0) resolve(values);
        promises.forEach((promise, i) =>
          Promise.resolve(promise).then((value) => {
            values[i] = value;
            if (--left === 0) resolve(values);
          }, reject)
        );
      });
    }

    then(onValue: Handler, onError?: Handler): Promise {
      this.#handled = true;
      return new Promise((resolve, reject) => {
        const go = () => {
          const { failed, value } = this.#outcome!;
          const handler = failed ? onError : onValue;
          try {
            if (handler) resolve(handler(value));
            else (failed ? reject : resolve)(value);
          } catch (error) {
            reject(error);
          }
        };
        if (this.#outcome) defer(go);
        else this.#waiting.push(go);
      });
    }

    catch(onError: Handler): Promise {
      return this.then(undefined, onError);
    }

    #settle(failed: boolean, value: unknown): void {
      if (!failed && value instanceof Promise) {
        value.then((inner) => this.#settle(false, inner), (error) => this.#settle(true, error));
        return;
      }
      this.#outcome = { failed, value };
      for (const go of this.#waiting.splice(0)) defer(go);
      if (!failed) return;
      defer(() => {
        if (!this.#handled) throw new Error(`Unhandled promise rejection: ${value}`);
      });
    }
  };
}
