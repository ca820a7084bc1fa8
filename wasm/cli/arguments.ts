import { parseArgs } from "node:util";
import { type Command, Flags, type Options } from "./command.js";
import { usageError } from "./output.js";

/** Turns repeated NAME=VALUE options into an object. */
function assignments(option: string, given: string[]): Record<string, string> {
  return Object.fromEntries(
    given.map((pair) => {
      const equals = pair.indexOf("=");
      if (equals < 1) throw usageError(`--${option} takes NAME=VALUE, not "${pair}"`);
      return [pair.slice(0, equals), pair.slice(equals + 1)];
    }),
  );
}

export function parseArguments(
  args: string[],
  commands: Command[],
): { flags: Flags; words: string[] } {
  const known: Options = Object.assign({}, ...commands.map((command) => command.options));
  const options = {
    ...Object.fromEntries(
      Object.entries(known).map(([name, kind]) => [
        name,
        { type: kind === "flag" ? "boolean" : "string", multiple: kind === "pairs" } as const,
      ]),
    ),
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  } as const;
  // A negative number is a value and not an option, so it goes through with a mark before it.
  const mark = "\0";
  const unmarked = (word: string): string => word.replace(mark, "");
  const marked = args.map((word) => (/^-[\d.,]/.test(word) ? mark + word : word));
  let parsed: { values: Record<string, unknown>; positionals: string[] };
  try {
    parsed = parseArgs({ args: marked, options, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message.replace(/\.\s.*/s, ""));
  }
  const values = Object.entries(parsed.values).map(([name, value]) => {
    if (Array.isArray(value)) return [name, assignments(name, value.map(unmarked))];
    return [name, typeof value === "string" ? unmarked(value) : value];
  });
  return { flags: new Flags(Object.fromEntries(values)), words: parsed.positionals.map(unmarked) };
}

export function findCommand(name: string | undefined, flags: Flags, commands: Command[]): Command {
  const command = commands.find((candidate) => candidate.name === name);
  if (!command) {
    const known = commands.map((candidate) => candidate.name).join(", ");
    throw usageError(
      `${name === undefined ? "name a command" : `unknown command "${name}"`}: the commands are ${known}`,
    );
  }
  const stray = flags.names.find((option) => !Object.hasOwn(command.options, option));
  if (stray) throw usageError(`--${stray} does not apply to ${name}`);
  if (flags.has("json") && flags.has("format")) throw usageError("give either --json or --format");
  return command;
}
