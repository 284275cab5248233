/** The parsed flags of a command: text for a valued flag, `true` for a switch. */
export type Flags = Readonly<Record<string, string | boolean | undefined>>;

/** One subcommand of `lcd`. */
export interface Command {
  /** What `--help` prints: usage, flags and at least one example. */
  readonly help: string;
  /** The flags that it takes, without their dashes. */
  readonly flags: Readonly<Record<string, "string" | "boolean">>;
  /** The most arguments that it takes besides flags. */
  readonly maxArguments: number;
  /** Does the work and returns the exit code. An error that it throws is bad input: exit 2. */
  run(args: readonly string[], flags: Flags): number | Promise<number>;
}
