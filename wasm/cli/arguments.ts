import { parseArgs } from "node:util";
import { MedcalError } from "../api/index.js";

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const pairs = { type: "string", multiple: true } as const;

const reading = {
  m: text,
  n: text,
  encoding: text,
  columns: text,
  port: pairs,
  top: text,
  param: pairs,
};
const options = {
  ...reading,
  json: flag,
  format: text,
  metrics: text,
  above: text,
  "carry-in": text,
  from: text,
  count: text,
  "from-row": text,
  rows: text,
  exhaustive: flag,
  samples: text,
  seed: text,
  help: { ...flag, short: "h" },
  version: { ...flag, short: "v" },
};

/** Each command's own options, beside those for reading and writing. */
const commands = {
  analyze: ["metrics"],
  steps: ["from", "count", "from-row", "rows"],
  distribution: [],
  tail: ["above"],
  simulate: ["exhaustive", "samples", "seed", "metrics"],
  add: ["carry-in"],
  design: [],
  list: [],
};

export type CommandName = keyof typeof commands;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof options }>>["values"];

export function usageError(cause: string): MedcalError {
  return new MedcalError({ code: "usage", message: `${cause}; see medcal --help`, path: "" });
}

export function parseArguments(args: string[]): { flags: Flags; words: string[] } {
  // A negative number is a value and not an option, so it goes through with a mark before it.
  const mark = "\0";
  const unmarked = (word: string): string => word.replace(mark, "");
  try {
    const marked = args.map((word) => (/^-[\d.,]/.test(word) ? mark + word : word));
    const { values, positionals } = parseArgs({ args: marked, options, allowPositionals: true });
    const flags = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? unmarked(value) : value,
    ]);
    return { flags: Object.fromEntries(flags), words: positionals.map(unmarked) };
  } catch (error) {
    throw usageError((error as Error).message.replace(/\.\s.*/s, ""));
  }
}

export function checkCommand(name: string | undefined, flags: Flags): CommandName {
  if (name === undefined || !Object.hasOwn(commands, name)) {
    const known = Object.keys(commands).join(", ");
    throw usageError(
      `${name === undefined ? "name a command" : `unknown command "${name}"`}: the commands are ${known}`,
    );
  }
  const command = name as CommandName;
  const allowed = [
    "json",
    ...(command === "design" ? [] : ["format"]),
    ...commands[command],
    ...(command === "list" ? [] : Object.keys(reading)),
  ];
  const stray = Object.keys(flags).find((option) => !allowed.includes(option));
  if (stray) throw usageError(`--${stray} does not apply to ${command}`);
  if (flags.json && flags.format) throw usageError("give either --json or --format");
  return command;
}

/** Turns repeated NAME=VALUE options into an object. */
export function assignments(
  option: string,
  given: string[] | undefined,
): Record<string, string> | undefined {
  const entries = given?.map((pair) => {
    const equals = pair.indexOf("=");
    if (equals < 1) throw usageError(`--${option} takes NAME=VALUE, not "${pair}"`);
    return [pair.slice(0, equals), pair.slice(equals + 1)];
  });
  return entries && Object.fromEntries(entries);
}
