import { type Call, designMethod } from "./bridge.js";
import type { DesignSource } from "./design.js";
import type { Availability, ExactValue } from "./results.js";

/** {exact carry, approximate carry}. */
export type CarryPair = "00" | "01" | "10" | "11";

/** A row for each size of difference: [count at +row, count at −row]. */
export type Matrix = [number, number][];

/** Selects iterations (counted from 1) and matrix rows (counted from 0). */
export interface StepWindow {
  from?: number;
  count?: number;
  fromRow?: number;
  rows?: number;
}

export type StepOptions = StepWindow;

export interface Iteration {
  iteration: number;
  stage: number;
  input: CarryPair;
  a: number;
  b: number;
  /** True where the LMAT is empty: the paper's N/A. The fields below are then left out. */
  skipped: boolean;
  exact?: { cout: 0 | 1; sum: number };
  approx?: { cout: 0 | 1; sum: number };
  diff?: number;
  output?: CarryPair;
}

interface StepsSummary {
  version: 1;
  m: number;
  k: number;
  mu: 1 | -1;
  /** The number of iterations in the whole trace. */
  iterations: number;
  /** Each final matrix's ED_tot, their sum, and the 4^m that divides it. */
  totals: Record<CarryPair, string>;
  sum: string;
  divisor: string;
  med: ExactValue;
}

export interface Steps extends StepsSummary {
  fromRow: number;
  /** `matrix` is the output HMAT after the iteration. */
  steps: (Iteration & { matrix?: Matrix })[];
  /** Left out only where the window stops before the last iteration and they would pass the limit. */
  matrices?: Record<CarryPair, Matrix>;
}

export interface Place {
  row: number;
  column: 0 | 1;
}

/** `added` is there on each cell that the iteration writes, and `count` is then the old count. */
export interface MarkedCell {
  count: number;
  added?: number;
}

/** A matrix for display. Beyond 8 rows, empty rows are left out: `row` then shows the gaps. */
export interface FoldedMatrix {
  /** The number of rows in the whole matrix. */
  size: number;
  rows: { row: number; cells: [MarkedCell, MarkedCell] }[];
  /** The next row that is not empty, when `rows` was cut short. */
  nextRow: number | null;
}

export interface ExplainedIteration extends Iteration {
  /** The output HMAT with this iteration's marks. */
  matrix?: FoldedMatrix;
  /** The HMATs that this iteration leaves as they are. */
  unchanged: CarryPair[];
  /** The row of the stage's table that was looked up: an index into its `outputs`. */
  tableRow: number;
  /** Why, in one plain sentence. */
  sentence: string;
  /** On the paper's example: where its Table II is misprinted. */
  note?: string;
}

export interface ExplainedTotal {
  /** What the carry-outs add to each difference: μ·2^m·(E − A). */
  offset: number;
  matrix: FoldedMatrix;
  /** One for each count in `matrix` that is not 0; `product` is count·|error|. */
  terms: { difference: number; error: number; count: number; product: string }[];
  /** What the rows outside `matrix` add to ED_tot. */
  rest: string;
}

/** A page of the iteration table, for display. */
export interface StepTable extends StepsSummary {
  steps: ExplainedIteration[];
  final: Record<CarryPair, ExplainedTotal>;
}

/** One iteration with all eight matrices, for display. */
export interface StepDetail extends ExplainedIteration {
  iterations: number;
  lmat: Record<CarryPair, FoldedMatrix>;
  hmat: Record<CarryPair, FoldedMatrix>;
  /** The counts that moved out of the rows shown of the input LMAT, and whether others did. */
  moves: { from: Place; to: Place; count: number }[];
  moreMoves: boolean;
}

/** The part of a design's description that says which steps it has. */
export interface StepsAvailable {
  steps: Availability;
}

export interface StepMethods {
  /** The iterations of MED_Cal and its final sums. */
  steps(design: DesignSource, window?: StepWindow): Steps;
  /** Iterations with marks and sentences. `rows` (default 16) caps the rows shown of a matrix. */
  stepTable(design: DesignSource, window?: StepWindow): StepTable;
  stepDetail(
    design: DesignSource,
    options: { iteration: number; fromRow?: number; rows?: number },
  ): StepDetail;
}

export function stepMethods(call: Call): StepMethods {
  return {
    steps: designMethod(call, "steps"),
    stepTable: designMethod(call, "stepTable"),
    stepDetail: designMethod(call, "stepDetail"),
  };
}
