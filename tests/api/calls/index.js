// The tables behind options.test.js and types.test.js. Each file here may export two lists.
//
// `apiCalls`: { command, method, args, options, type, changes, warns, refuses }
//   calls `medcal[method](...args, options)`, which reaches the core's `command` and returns the
//   TypeScript type `type` (leave that out for text). Each entry of `changes`, `warns` and
//   `refuses` is then added to the options in turn, and must change the result, bring a warning,
//   or be refused. `internal` lists options of the command that the method sets by itself.
// `commandCalls`: { args, input, changes, warns, refuses }
//   is the same for the command line, in tests/inputs. `true` stands for a flag. The options that
//   all commands with a design share are tried on each call that has `design: true`, for which
//   `args` holds "-" where the file goes. With `needsIndependentBits`, it must refuse real operands.
//   With `ignoresAdder`, how a file is read shows only in the notes. An entry of `writes` must make
//   the file that it names.
import { readdirSync } from "node:fs";

const files = readdirSync(new URL(".", import.meta.url)).filter((file) => file !== "index.js");
const tables = await Promise.all(files.map((file) => import(`./${file}`)));

export const apiCalls = tables.flatMap((table) => table.apiCalls ?? []);
export const commandCalls = tables.flatMap((table) => table.commandCalls ?? []);
