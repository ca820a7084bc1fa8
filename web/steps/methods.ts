import type { Failure, StepMethod, StepOptions } from "../../wasm/api/index.js";
import type { View } from "../state/context.js";
import type { Layout } from "./fit.js";

export const stepMethodNames: StepMethod[] = ["med-cal", "linear"];

/** The table beside the player shows this many steps at a time. */
export const stepsPerPage = 20;

/** The index, from 0, of the first step on the page that holds this step. */
export const pageStart = (step: number): number => step - 1 - ((step - 1) % stepsPerPage);

/** The approximate bits, and the bits of one stage. A netlist has them only as a chain. */
export const chainBits = (view: View): number =>
  digitBits(view) * (view.description.chain?.stages ?? 0);
export const digitBits = ({ description }: View): number => description.chain?.k ?? 1;

/** What the player shows at the present step. A part is undefined until the engine has answered. */
export interface ShownStep {
  content: unknown;
  /** The same for a screen reader. */
  spoken: string | undefined;
  /** Controls that stand below it. */
  controls?: unknown;
  /** Whether `content` is still that of an earlier step or design. */
  isPending: boolean;
  /** The ways to arrange it on a projector, the best first. */
  layouts: Layout[];
  failure: Failure | undefined;
}

/** A page of the table beside the player. */
export interface ShownTable {
  pager: unknown;
  rows: unknown;
  /** The iteration or the stage that the page begins with. */
  first: number | undefined;
  closingLine: unknown;
}

/** What the steps panel needs of each method. */
export interface MethodSteps {
  readonly title: string;
  readonly introduction: unknown;
  readonly tableLabel: string;
  /** The stage that the player is at, and the first step of a stage. */
  stageShown(): number;
  firstStepOf(stage: number, view: View): number;
  /** Whether its numbers need the card's whole width. */
  isWide(view: View): boolean;
  step(view: View, presenting: boolean): ShownStep;
  table(view: View): ShownTable | undefined;
  /** Whether an export should take only the page that is shown, and the options for either. */
  isLongToExport(view: View): boolean;
  exportOptions(pageOnly: boolean): StepOptions;
  isPrintable(view: View): boolean;
  /** Asks for the whole trace. Once it is there, returns a function that draws it. */
  whole(view: View): (() => unknown) | undefined;
}
