import { createReadStream } from "node:fs";
import { type Medcal, MedcalError, type NamedFile, type Opened } from "../api/index.js";
import type { Flags } from "./command.js";
import { tell } from "./output.js";
import { openOptions, verilogOptions } from "./reading.js";

/** One adder on the command line: a file, or Verilog files that need each other. */
export interface Input {
  name: string;
  open(): Promise<Opened>;
}

const reasons: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "there is no permission to read this file",
};

/** Stops just past the limit, which the core then names. */
export async function readBytes(name: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of name === "-" ? process.stdin : createReadStream(name)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new MedcalError({ code: "bad-file", message: reasons[code] ?? message, path: "" });
  }
  return Buffer.concat(chunks);
}

/** The adders in the named files, in the order given. */
export async function findInputs(medcal: Medcal, names: string[], flags: Flags): Promise<Input[]> {
  const options = openOptions(flags);
  const limit = medcal.list().limits.fileBytes;
  const inputs: (Input | undefined)[] = [];
  const verilog: (NamedFile & { place: number })[] = [];
  for (const [place, name] of names.entries()) {
    try {
      const content = await readBytes(name, limit);
      if (medcal.kindOf(content) === "verilog") verilog.push({ name, content, place });
      else inputs[place] = { name, open: async () => medcal.open(content, options) };
    } catch (error) {
      inputs[place] = { name, open: () => Promise.reject(error) };
    }
  }
  for (const option of verilog.length === 0 ? ["top", "param"] : []) {
    if (flags.has(option)) tell(`The option --${option} does not apply here: no file is Verilog.`);
  }
  for (const group of medcal.groupVerilog(verilog, { top: flags.text("top") })) {
    const files = group.flatMap((index) => verilog[index] ?? []);
    const [first] = files;
    if (first)
      inputs[first.place] = {
        name: first.name,
        open: () => medcal.openVerilog(files, { ...options, ...verilogOptions(flags) }),
      };
  }
  return inputs.filter((input) => input !== undefined);
}
