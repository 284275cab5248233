/** A program for a board, with the modules that go with it. */
export interface Program {
  /** A script that reaches modules by `require`. */
  readonly code: string;
  /** The source of each module by its name, each after those that it requires. */
  readonly modules: ReadonlyMap<string, string>;
}

/** What Espruino does after it has run saved code at power-on. */
export const START = 'E.emit("init");if(global.onInit)setTimeout(onInit,0);';
