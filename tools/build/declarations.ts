import { PIN_NAMES } from "../../workbench/emulator/stand_in/pin_names.ts";

/** Declares the board modules to TypeScript, for both `require` and `import`. */
export function moduleDeclarations(names: readonly string[]): string {
  const each = names.map((name) =>
    `declare function require(name: "${name}"): typeof import("./${name}");
declare module "${name}" {
  const board: typeof import("./${name}");
  export = board;
}
`
  );
  return `${each.join("\n")}\ndeclare function require(name: string): any;\n`;
}

/** The globals that a display program needs, for users who have no other types for Espruino. */
export const GLOBAL_DECLARATIONS: string = `interface Pin {
  set(): void;
  reset(): void;
  toggle(): boolean;
  write(value: number | boolean): void;
  read(): boolean;
  mode(mode?: string): void;
}
declare const ${[...PIN_NAMES, "LED", "LED1"].map((name) => `${name}: Pin`).join(", ")};

type BusData = number | string | ArrayLike<number> | readonly BusData[];
declare class I2C {
  setup(options: { scl: Pin; sda: Pin; bitrate?: number }): void;
  writeTo(address: number, ...data: BusData[]): void;
  readFrom(address: number, count: number): Uint8Array;
}
declare class SPI {
  setup(options: { sck: Pin; mosi?: Pin; miso?: Pin; baud?: number; mode?: number }): void;
  write(...data: (BusData | Pin | { toString(): string })[]): void;
}
declare const I2C1: I2C, I2C2: I2C, SPI1: SPI, SPI2: SPI;

declare function digitalWrite(pins: Pin | readonly Pin[], value: number | boolean): void;
declare function digitalRead(pins: Pin | readonly Pin[]): number;
declare function analogRead(pin: Pin): number;
declare function analogWrite(pin: Pin, share: number, options?: { freq?: number }): void;
declare function pinMode(pin: Pin, mode?: string): void;
declare function getTime(): number;
declare function setTimeout(callback: () => void, ms?: number): number;
declare function setInterval(callback: () => void, ms: number): number;
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
declare function setWatch(
  callback: (event: { state: boolean; time: number; lastTime?: number }) => void,
  pin: Pin,
  options?: { repeat?: boolean; edge?: "rising" | "falling" | "both"; debounce?: number },
): number;
declare function clearWatch(id?: number): void;
declare function print(...values: unknown[]): void;
declare const console: { log(...values: unknown[]): void };
declare const E: { on(event: "init", callback: () => void): void; getTemperature(): number };
`;
