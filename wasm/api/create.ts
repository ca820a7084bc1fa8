import { type Call, connect, instantiateCore, jsonOf } from "./bridge.js";
import type { DesignSource } from "./design.js";
import type { Elaboration, FileKind, NamedFile, VerilogOptions, Yosys } from "./files.js";
import type { AddOptions, Medcal, SimulateOptions } from "./medcal.js";
import type { Addition, Catalog, Simulation, Whole } from "./results.js";
import { decodeAll, elaborate, openElaboration } from "./verilog.js";

export interface LoadOptions {
  /** Loads Yosys for Verilog. In Node it defaults to the installed `@yowasp/yosys`. */
  yosys?: () => Promise<Yosys>;
  /** Refuses any call that takes more than about this many operations. For a page's main thread. */
  workLimit?: number;
}

function simulate<Output>(call: Call, design: DesignSource, given?: SimulateOptions): Output {
  const { onProgress, ...options } = given ?? {};
  const report =
    onProgress && ((soFar: Simulation) => onProgress(soFar.done, soFar.total, soFar) !== false);
  return call<Simulation>("simulate", jsonOf(design), options, report) as Output;
}

export async function createMedcal(
  module: WebAssembly.Module,
  settings: LoadOptions,
): Promise<Medcal> {
  const core = await instantiateCore(module);
  core.start(settings.workLimit ?? 0);
  const call = connect(core);
  const command =
    (name: string) =>
    <Output>(design: DesignSource, options?: object): Output =>
      call<Output>(name, jsonOf(design), options);
  const loadYosys = settings.yosys ?? (() => Promise.reject(new Error("no Yosys was given")));
  const elaborateVerilog = (
    files: NamedFile[],
    options: VerilogOptions = {},
  ): Promise<Elaboration> => elaborate(call, loadYosys, files, options);
  type Text = { text: string };

  return {
    version: call<Catalog>("list", "").medcal,
    analyze: command("analyze"),
    steps: command("steps"),
    distribution: command("distribution"),
    tail: (design, above) =>
      call("tail", jsonOf(design), typeof above === "object" ? above : { above }),
    simulate: (design, options) => simulate(call, design, options),
    add: (design: DesignSource, a: Whole | AddOptions, b?: Whole, more?: object): Addition =>
      call("add", jsonOf(design), typeof a === "object" ? a : { a, b, ...more }),
    list: () => call("list", ""),

    format: (name, design, options) =>
      (name === "simulate"
        ? simulate<Text>(call, design, options as SimulateOptions)
        : call<Text>(name, jsonOf(design), options)
      ).text,
    formatComparison: (designs, options) =>
      call<Text>("compare", JSON.stringify(designs.map(jsonOf)), options).text,
    formatList: (options) => call<Text>("list", "", options).text,

    describe: command("describe"),
    describeCell: (cell, options) => call("describeCell", JSON.stringify(cell), options),
    regroup: command("regroup"),
    histogram: command("histogram"),
    sweep: command("sweep"),
    stepTable: command("stepTable"),
    stepDetail: command("stepDetail"),

    open: (content, options) => call("open", content, options),
    kindOf: (content) => call<{ kind: FileKind }>("decode", content).kind,
    outline: (content) => call("outline", content),
    groupVerilog: (files, options) =>
      call<{ groups: number[][] }>("groupVerilog", "", {
        files: decodeAll(call, files),
        ...options,
      }).groups,
    verilogModules: (files) =>
      call<{ modules: string[] }>("verilogModules", "", { files: decodeAll(call, files) }).modules,
    elaborateVerilog,
    openElaboration: (elaboration, options = {}) => openElaboration(call, elaboration, options),
    async openVerilog(files, { top, parameters, ...options } = {}) {
      return openElaboration(call, await elaborateVerilog(files, { top, parameters }), options);
    },
    heapBytes: () => core.HEAPU8.length,
  };
}
