#!/usr/bin/env node
import { basename } from "node:path";
import {
  type Design,
  type Format,
  load,
  type Medcal,
  MedcalError,
  type Opened,
} from "../api/index.js";
import {
  type CommandName,
  checkCommand,
  type Flags,
  parseArguments,
  usageError,
} from "./arguments.js";
import { help } from "./help.js";
import { findInputs, type Input } from "./inputs.js";

const refusedStatus = 2;

/** Values go to the core as they were typed, and it checks them. */
function commandOptions(command: CommandName, flags: Flags, operands: string[]): object {
  const metrics = flags.metrics?.split(",").map((name) => name.trim());
  if (command === "analyze") return { metrics };
  if (command === "steps")
    return { from: flags.from, count: flags.count, fromRow: flags["from-row"], rows: flags.rows };
  if (command === "tail") return { above: flags.above };
  if (command === "simulate")
    return { exhaustive: flags.exhaustive, samples: flags.samples, seed: flags.seed, metrics };
  if (command === "add") return { a: operands[0], b: operands[1], carryIn: flags["carry-in"] };
  return {};
}

function report(error: unknown, flags: Flags, file?: string): void {
  if (!(error instanceof MedcalError)) throw error;
  process.exitCode = refusedStatus;
  if (flags.json) console.log(JSON.stringify({ error }));
  const place =
    file === undefined || error.path === file ? "" : `${file === "-" ? "standard input" : file}: `;
  console.error(`medcal: ${place}${error.message}`);
}

function tellPorts(input: Input, { ports }: Opened): void {
  if (!ports) return;
  const roles = Object.entries(ports).map(([role, name]) => `${role}=${name}`);
  console.error(`medcal: ${input.name}: ports ${roles.join(" ")}`);
}

class Run {
  private readonly format: Format;
  /** Designs wait here when several are to stand in one table. */
  private readonly compared: Design[] = [];
  private printed = false;

  constructor(
    private readonly medcal: Medcal,
    private readonly command: Exclude<CommandName, "list">,
    private readonly flags: Flags,
    private readonly options: object,
    private readonly several: boolean,
  ) {
    this.format = (flags.format ?? "text") as Format;
  }

  async take(input: Input): Promise<void> {
    const opened = await input.open();
    const { medcal, command, options } = this;
    tellPorts(input, opened);
    if (command === "design") {
      console.log(JSON.stringify(opened.design, null, this.flags.json ? 0 : 2));
    } else if (this.flags.json) {
      const method = medcal[command] as (design: Design, options: object) => { notes?: string[] };
      const result = method(opened.design, options);
      result.notes?.push(...opened.notes);
      console.log(JSON.stringify(result));
    } else {
      this.print(input, opened);
    }
  }

  private print(input: Input, opened: Opened): void {
    if (this.command === "design") return;
    const design = this.several ? { name: basename(input.name), ...opened.design } : opened.design;
    const text = this.medcal.format(this.command, design, { ...this.options, format: this.format });
    if (this.several && this.format !== "text") this.compared.push(design);
    else process.stdout.write(this.printed ? `\n${text}` : text);
    this.printed = true;
    for (const note of opened.notes) {
      if (this.format === "text") console.log(note);
      else console.error(`medcal: ${input.name}: ${note}`);
    }
  }

  finish(): void {
    if (this.compared.length === 0) return;
    process.stdout.write(
      this.medcal.formatComparison(this.compared, { ...this.options, format: this.format }),
    );
  }
}

async function runCommand(flags: Flags, [name, ...words]: string[]): Promise<void> {
  const command = checkCommand(name, flags);
  const medcal = await load();
  if (command === "list") {
    if (words.length > 0) throw usageError("list takes no file");
    const format = (flags.format ?? "text") as Format;
    process.stdout.write(
      flags.json ? `${JSON.stringify(medcal.list())}\n` : medcal.formatList({ format }),
    );
    return;
  }
  if (command === "add" && words.length < 3)
    throw usageError("add takes a FILE and the operands A and B");
  if (command === "tail" && flags.above === undefined) throw usageError("tail needs --above T");
  const operands = command === "add" ? words.splice(-2) : [];
  if (words.length === 0) throw usageError(`${command} needs a FILE, or - for standard input`);
  const inputs = await findInputs(medcal, words, flags);
  if (command !== "analyze" && inputs.length > 1)
    throw usageError(`${command} takes one adder, and these files hold ${inputs.length}`);

  const run = new Run(
    medcal,
    command,
    flags,
    commandOptions(command, flags, operands),
    inputs.length > 1,
  );
  for (const input of inputs)
    await run.take(input).catch((error) => report(error, flags, input.name));
  run.finish();
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const args = process.argv.slice(2);
try {
  const { flags, words } = parseArguments(args);
  if (flags.help || words[0] === "help") process.stdout.write(help);
  else if (flags.version) console.log((await load()).version);
  else await runCommand(flags, words);
} catch (error) {
  report(error, { json: args.includes("--json") });
}
