import type { Medcal } from "../api/index.js";

/** What follows an option on the command line: nothing, a value, or NAME=VALUE, again and again. */
export type OptionKind = "flag" | "text" | "pairs";
export type Options = Record<string, OptionKind>;

/** The options that were given, by their names without the dashes. */
export class Flags {
  constructor(private readonly values: Record<string, unknown>) {}

  get names(): string[] {
    return Object.keys(this.values);
  }

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }

  /** As it was typed: the core checks it. */
  text(name: string): string | undefined {
    return this.values[name] as string | undefined;
  }

  list(name: string): string[] | undefined {
    return this.text(name)?.split(",");
  }

  pairs(name: string): Record<string, string> | undefined {
    return this.values[name] as Record<string, string> | undefined;
  }
}

export interface Invocation {
  medcal: Medcal;
  flags: Flags;
  /** What follows the command's name and is no option. */
  words: string[];
}

/** One row of the command line's table. The help and the check of options follow from it. */
export interface Command {
  name: string;
  /** What follows the name, and what the command gives. */
  usage: string;
  summary: string;
  /** Any other option is refused. */
  options: Options;
  run(invocation: Invocation): Promise<void>;
}
