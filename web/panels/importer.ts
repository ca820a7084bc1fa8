import { MedcalError } from "../../wasm/api/error.js";
import type {
  ChainAdder,
  Elaboration,
  Failure,
  FileOutline,
  NamedFile,
  Opened,
  OpenOptions,
  VerilogOptions,
} from "../../wasm/api/index.js";
import { Engine, sharedEngine } from "../engine/engine.js";
import type { Context } from "../state/context.js";

/** One attempt to open files, with the choices that a person has made for them. */
export interface Import {
  files: NamedFile[];
  options: OpenOptions;
  verilog?: VerilogOptions & { modules: string[]; elaboration?: Elaboration };
  outline?: FileOutline;
  /** What is under way, and how far a download has come, from 0 to 1. */
  busy?: { text: string; share?: number };
  opened?: Opened;
  failure?: Failure;
}

/** Opens files as the session's design. A refusal leaves the design as it was. */
export class Importer {
  current: Import | undefined;
  /** Yosys takes seconds and hundreds of megabytes, so it gets an engine of its own. */
  private readonly yosysEngine = new Engine();
  private controller = new AbortController();

  constructor(private readonly context: Context) {}

  async openFiles(files: File[]): Promise<void> {
    // One byte past the limit is enough for the core to refuse the file.
    const limit = (this.context.session.catalog?.limits.fileBytes ?? Number.MAX_SAFE_INTEGER) + 1;
    const read = async (file: File): Promise<NamedFile> => ({
      name: file.name,
      content: new Uint8Array(await file.slice(0, limit).arrayBuffer()),
    });
    try {
      await this.open(await Promise.all(files.map(read)));
    } catch {
      this.current = {
        files: [],
        options: {},
        failure: {
          code: "bad-file",
          message: "The browser cannot read this; is it a folder?",
          path: "",
        },
      };
      this.context.session.update();
    }
  }

  open(files: NamedFile[]): Promise<void> {
    this.current = { files, options: {} };
    return this.retry();
  }

  close(): void {
    this.controller.abort();
    this.yosysEngine.stop();
    this.current = undefined;
    this.context.session.update();
  }

  /** Tries the same files again, with the choices as they now stand. */
  async retry(): Promise<void> {
    const job = this.current;
    if (!job) return;
    this.controller.abort();
    this.controller = new AbortController();
    Object.assign(job, { busy: { text: "Reading…" }, failure: undefined, opened: undefined });
    this.context.session.update();
    try {
      job.opened = await this.read(job, this.controller.signal);
      this.adopt(job.opened);
    } catch (error) {
      job.failure = error as Failure;
      if (job.failure.code === "needs-yosys") this.yosysEngine.stop();
    }
    job.busy = undefined;
    this.context.session.update();
  }

  private async read(job: Import, signal: AbortSignal): Promise<Opened> {
    const kinds = await Promise.all(
      job.files.map(({ content }) => sharedEngine.ask("kindOf", [content], { signal })),
    );
    const isVerilog = kinds.every((kind) => kind === "verilog");
    if (!isVerilog && kinds.length > 1) {
      throw new MedcalError({
        code: "bad-file",
        message: "Only Verilog files can be opened together. Open any other file by itself.",
        path: "",
      });
    }
    const elaboration = isVerilog ? await this.elaborate(job, signal) : undefined;
    const content = elaboration?.netlist ?? job.files[0]?.content ?? "";
    try {
      return await (elaboration
        ? sharedEngine.ask("openElaboration", [elaboration, job.options], { signal })
        : sharedEngine.ask("open", [content, job.options], { signal }));
    } catch (error) {
      if (/^needs-(columns|ports)$/.test((error as Failure).code))
        job.outline = await sharedEngine.ask("outline", [content], { signal });
      throw error;
    }
  }

  private async elaborate(job: Import, signal: AbortSignal): Promise<Elaboration> {
    job.verilog ??= { modules: await sharedEngine.ask("verilogModules", [job.files], { signal }) };
    const { verilog } = job;
    const show = (busy: Import["busy"]): void => {
      job.busy = busy;
      this.context.session.update();
    };
    show({ text: "Yosys is reading the Verilog…" });
    verilog.elaboration ??= await this.yosysEngine.ask(
      "elaborateVerilog",
      [job.files, { top: verilog.top, parameters: verilog.parameters }],
      {
        signal,
        onProgress(progress) {
          if (progress.kind !== "download") return;
          show(
            progress.loaded < progress.total
              ? { text: "Loading Yosys…", share: progress.loaded / progress.total }
              : { text: "Yosys is reading the Verilog…" },
          );
        },
      },
    );
    return verilog.elaboration;
  }

  /** A single cell goes into every stage of an adder as wide as the present one. */
  private adopt({ design, isCell }: Opened): void {
    const { session, edits } = this.context;
    const present = session.accepted?.description;
    if (!isCell || !present?.m) {
      edits.replace(design);
      return;
    }
    const adder = design.adder as ChainAdder;
    const k = adder.m;
    const m = Math.max(k, present.m - (present.m % k));
    const n = present.design.n && Math.max(present.design.n, m);
    const notice = m === present.m ? undefined : `The cell has ${k} bits, so m is now ${m}.`;
    edits.replace({ ...present.design, name: design.name, n, adder: { ...adder, m } }, notice);
  }
}
