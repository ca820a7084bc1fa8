import type { Cell, DesignSource } from "./design.js";
import type {
  Elaboration,
  FileContent,
  FileKind,
  FileOutline,
  NamedFile,
  Opened,
  OpenOptions,
  VerilogOptions,
} from "./files.js";
import type {
  Addition,
  Catalog,
  CellDescription,
  Description,
  Distribution,
  ExactValue,
  Histogram,
  MetricName,
  Regrouped,
  Result,
  Simulation,
  Sweep,
  Whole,
} from "./results.js";
import type { StepDetail, Steps, StepTable, StepWindow } from "./steps.js";

export interface AnalyzeOptions {
  /** Only these are computed. Defaults to all. */
  metrics?: MetricName[];
  /** The most significant digits in each `decimal`, from 1 to 17. Defaults to 17. */
  digits?: number;
}

/** Give either `exhaustive` or `samples`. */
export interface SimulateOptions extends AnalyzeOptions {
  exhaustive?: boolean;
  samples?: number;
  /** Defaults to 1. */
  seed?: Whole;
  /** Called often at first, then at even steps. Return false to stop. */
  onProgress?: (done: number, total: number, soFar: Simulation) => unknown;
}

export interface TailOptions {
  above: Whole;
}

export interface AddOptions {
  /** Decimal, or with 0x or 0b, in the design's encoding. */
  a: Whole;
  b: Whole;
  /** Defaults to the design's carry-in where that is fixed, and else to 0. */
  carryIn?: 0 | 1;
}

export type Format = "text" | "markdown" | "latex" | "csv" | "html";

/** The options of each command that can be written as a document. */
export interface Formattable {
  analyze: AnalyzeOptions;
  steps: StepWindow;
  distribution: object;
  tail: TailOptions;
  simulate: SimulateOptions;
  add: AddOptions;
}

/** The engine. Plain data goes in and out, and a failure throws `MedcalError`. */
export interface Medcal {
  readonly version: string;

  /** The exact error metrics. */
  analyze(design: DesignSource, options?: AnalyzeOptions): Result;
  /** The iterations of MED_Cal and its final sums. */
  steps(design: DesignSource, window?: StepWindow): Steps;
  distribution(design: DesignSource): Distribution;
  /** The chance that |error| exceeds a threshold. */
  tail(design: DesignSource, above: Whole | TailOptions): ExactValue;
  simulate(design: DesignSource, options: SimulateOptions): Simulation;
  /** One addition, bit by bit. */
  add(design: DesignSource, options: AddOptions): Addition;
  add(design: DesignSource, a: Whole, b: Whole, options?: { carryIn?: 0 | 1 }): Addition;
  /** The named cells and families, the metrics and the limits. */
  list(): Catalog;

  /** A command's output as a document. */
  format<Command extends keyof Formattable>(
    command: Command,
    design: DesignSource,
    options: Formattable[Command] & { format: Format },
  ): string;
  /** The metrics of several designs in one table. */
  formatComparison(designs: DesignSource[], options: AnalyzeOptions & { format: Format }): string;
  formatList(options: { format: Format }): string;

  /** Checks a design and tells its structure, without analysing it. */
  describe(design: DesignSource): Description;
  /** One cell's table. `k` (default 1) gives the width of "exact". */
  describeCell(cell: Cell, options?: { k?: number }): CellDescription;
  /** The same adder as a chain of k-bit stages where that is possible. */
  regroup(design: DesignSource, options: { k: number }): Regrouped;
  histogram(design: DesignSource): Histogram;
  /** One metric at up to 32 values of m. They end at n, or at `upTo` where n follows m. */
  sweep(design: DesignSource, options: { metric: MetricName; upTo?: number }): Sweep;
  /** Iterations with marks and sentences. `rows` (default 16) caps the rows shown of a matrix. */
  stepTable(design: DesignSource, window?: StepWindow): StepTable;
  stepDetail(
    design: DesignSource,
    options: { iteration: number; fromRow?: number; rows?: number },
  ): StepDetail;

  /** The design in a file of any kind but Verilog. */
  open(content: FileContent, options?: OpenOptions): Opened;
  kindOf(content: FileContent): FileKind;
  outline(content: FileContent): FileOutline;
  /** The adder in Verilog files, by way of Yosys: `elaborateVerilog`, then `openElaboration`. */
  openVerilog(files: NamedFile[], options?: VerilogOptions & OpenOptions): Promise<Opened>;
  elaborateVerilog(files: NamedFile[], options?: VerilogOptions): Promise<Elaboration>;
  openElaboration(elaboration: Elaboration, options?: OpenOptions): Opened;
  /** The modules that can be the top. */
  verilogModules(files: NamedFile[]): string[];
  /** Sorts files into adders. A group has indices: a file that no other needs, then those it needs. */
  groupVerilog(files: NamedFile[], options?: { top?: string }): number[][];

  /** The size of this engine's WebAssembly memory. */
  heapBytes(): number;
}
