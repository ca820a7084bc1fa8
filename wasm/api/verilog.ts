import type { Call } from "./bridge.js";
import { MedcalError } from "./error.js";
import type {
  Elaboration,
  NamedFile,
  Opened,
  OpenOptions,
  VerilogOptions,
  Yosys,
} from "./files.js";

interface SourceFile {
  name: string;
  text: string;
}

interface YosysJob {
  top: string;
  files: SourceFile[];
  script: string;
  output: string;
  manualCommand: string;
}

export function decodeAll(call: Call, files: NamedFile[]): SourceFile[] {
  return files.map(({ name, content }) => ({
    name,
    text: call<SourceFile>("decode", content).text,
  }));
}

/** The job's output, which is empty if Yosys failed, and its log. */
async function runJob(yosys: Yosys, job: YosysJob): Promise<[string | Uint8Array, string]> {
  const decoder = new TextDecoder();
  let log = "";
  const record = (bytes: Uint8Array | null): void => {
    if (bytes) log += decoder.decode(bytes, { stream: true });
  };
  const folder = Object.fromEntries(job.files.map(({ name, text }) => [name, text]));
  try {
    const written = await yosys.runYosys(["-q", "-p", job.script], folder, {
      stdout: record,
      stderr: record,
    });
    return [(written as Record<string, string | Uint8Array>)[job.output] ?? "", log];
  } catch {
    return ["", log];
  }
}

export async function elaborate(
  call: Call,
  loadYosys: () => Promise<Yosys>,
  sources: NamedFile[],
  { top, parameters }: VerilogOptions,
): Promise<Elaboration> {
  const files = decodeAll(call, sources);
  const job = call<YosysJob>("planVerilog", "", { files, top, parameters });
  const yosys = await loadYosys().catch(() => {
    const message =
      "Verilog is read by Yosys, which cannot be loaded here. " +
      `Make a netlist with this command, and open that: ${job.manualCommand}`;
    throw new MedcalError({ code: "needs-yosys", message, path: "" });
  });
  const [output, log] = await runJob(yosys, job);
  return {
    top: job.top,
    ...call<Omit<Elaboration, "top">>("readElaboration", output, { files, log }),
  };
}

/** Opens an elaborated module, under its own name and in the encoding that it declares. */
export function openElaboration(
  call: Call,
  elaboration: Elaboration,
  options: OpenOptions,
): Opened {
  if (elaboration.signed && options.m !== undefined) {
    const message =
      "m: a signed module's top output is a sign and not a carry, so it cannot be repeated as a cell";
    throw new MedcalError({ code: "bad-value", message, path: "m" });
  }
  const isSigned = elaboration.signed && options.encoding === undefined;
  const opened = call<Opened>(
    "open",
    elaboration.netlist,
    isSigned ? { ...options, encoding: "signed" } : options,
  );
  const signedNote = isSigned
    ? ["The operands are declared signed, so they are read in two's complement."]
    : [];
  return {
    ...opened,
    kind: "verilog",
    design: { ...opened.design, name: elaboration.top },
    notes: [...opened.notes, ...signedNote, ...elaboration.notes],
  };
}
