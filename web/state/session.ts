import { MedcalError } from "../../wasm/api/error.js";
import type {
  Catalog,
  Cell,
  Description,
  Design,
  Failure,
  Result,
  StepMethod,
} from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { TabName } from "./context.js";
import { paperExample } from "./examples.js";
import { History } from "./history.js";
import { parsed, parsedWhole, sameJson } from "./json.js";
import type { QueryOwner } from "./query.js";

/** The design as it was entered, which may not be valid. */
export interface Draft {
  text: string;
  /** Set when the controls made it, so that they go on showing what was typed. */
  design?: Design;
  /** A chain's tables, with those that a lowered m has no room for, and the k they are for. */
  tables?: { k: number; cells: Cell[] };
  /** What the change did that a person might not expect. */
  notice?: string;
}

/** The last design that the core accepted. */
export interface Accepted {
  text: string;
  /** The text that the core was given. It differs from `text` at most in the name. */
  analysedText: string;
  description: Description;
}

export interface SessionHost {
  requestUpdate(): void;
  emit(name: "result" | "error" | "change", detail: object): void;
}

const quickMilliseconds = 16;

export function draftOf(design: Design | string): Draft {
  return { text: typeof design === "string" ? design : JSON.stringify(design) };
}

/** The description of a design under another name, as the core would give it. */
function renamed(description: Description, name: string | undefined): Description {
  const { version, name: _oldName, ...rest } = description.design;
  const design = { version, ...(name && { name }), ...rest };
  return { ...description, design, title: name || description.summary };
}

/** One element's design, and what all of its panels need to know about it. */
export class Session implements QueryOwner {
  readonly running = new Set<{ cancel(): void }>();
  history = new History<Draft>(draftOf(paperExample));
  catalog: Catalog | undefined;
  accepted: Accepted | undefined;
  /** The metrics, and the design that they are for. */
  analysis: { text: string; result: Result } | undefined;
  failure: Failure | undefined;
  checking = true;
  /** The stage whose table is open, and the step that is shown, as they were asked for. */
  wantedStage = 0;
  wantedStep = 1;
  /** The method of the steps that was asked for. Without one, the design decides. */
  wantedMethod: string | undefined;
  /** The view that was asked for. Without one, the design decides. */
  wantedTab: string | undefined;
  /** The designs in the comparison, as JSON. */
  pinned: string[] = [];

  private controller = new AbortController();
  /** The draft that `accepted` describes, until another one is being checked. */
  private acceptedDraft: Draft | undefined;

  constructor(private readonly host: SessionHost) {}

  get draft(): Draft {
    return this.history.present;
  }

  /** What the controls show and change. */
  get design(): Design {
    return this.draft.design ?? this.accepted?.description.design ?? paperExample;
  }

  /** The metrics, unless they are for an older design than the accepted one. */
  get result(): Result | undefined {
    return this.analysis?.text === this.accepted?.analysedText ? this.analysis?.result : undefined;
  }

  /** Whether what the panels show is for an older design than the one entered. */
  get outOfDate(): boolean {
    return this.failure !== undefined && this.accepted?.text !== this.draft.text;
  }

  /** Whether the design is valid, but too much for the exact method. */
  get hasNoExactResult(): boolean {
    return this.failure !== undefined && !this.result;
  }

  get stage(): number {
    return Math.min(this.wantedStage, (this.accepted?.description.chain?.stages ?? 1) - 1);
  }

  /** The linear method where it was asked for, or where only it can show the design. */
  get method(): StepMethod {
    const { steps, linearSteps } = this.accepted?.description ?? {};
    const isOnlyOne = linearSteps?.available && !steps?.available;
    return isOnlyOne || this.wantedMethod === "linear" ? "linear" : "med-cal";
  }

  /** The iterations or the stages, and then their sum; 0 where there are no steps. */
  get lastStep(): number {
    const steps = this.accepted?.description[this.method === "linear" ? "linearSteps" : "steps"];
    return steps?.available ? steps.count + 1 : 0;
  }

  get step(): number {
    return Math.max(1, Math.min(this.wantedStep, this.lastStep || this.wantedStep));
  }

  /** Aborts when the design changes. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** A name changes no answer, so the panels' queries go on with the text that they began with. */
  asAnalysed(argument: unknown): unknown {
    return this.accepted && argument === this.accepted.text ? this.accepted.analysedText : argument;
  }

  /** Whether a draft is the present design, as it was entered or as the core spells it. */
  holds({ text }: Draft): boolean {
    if (text === this.draft.text) return true;
    const design = parsedWhole(text);
    const spelled = this.accepted?.text === this.draft.text && this.accepted.description.design;
    return (
      design !== undefined &&
      (sameJson(design, parsed(this.draft.text)) || (spelled && sameJson(design, spelled)))
    );
  }

  update(): void {
    this.host.requestUpdate();
  }

  openStage(stage: number): void {
    this.wantedStage = Math.max(0, Math.trunc(stage) || 0);
    this.update();
  }

  goToStep(step: number): void {
    this.wantedStep = Math.max(1, Math.min(Math.trunc(step) || 1, this.lastStep));
    this.changed(false);
  }

  openTab(name: TabName): void {
    if (name === this.wantedTab) return;
    this.wantedTab = name;
    this.changed(false);
  }

  pin(designs: string[]): void {
    this.pinned = designs;
    this.changed(false);
  }

  /** `key` joins a run of changes, such as the keystrokes in one field, into one undo step. */
  commit(draft: Draft, key?: string): void {
    const joined = this.history.push(draft, key);
    void this.check(!joined);
  }

  /** Takes a design from the host page. The first one starts the history. */
  load(draft: Draft): void {
    if (this.accepted) this.history.push(draft);
    else this.history = new History(draft);
    void this.check(false);
  }

  undo(): void {
    if (this.history.undo()) void this.check(true);
  }

  redo(): void {
    if (this.history.redo()) void this.check(true);
  }

  /** Drops all work that is under way. */
  pause(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.checking = true;
    this.acceptedDraft = undefined;
    this.cancelQueries();
  }

  cancelQueries(): void {
    for (const query of this.running) query.cancel();
  }

  refuse(failure: Failure): void {
    this.failure = new MedcalError(failure).toJSON();
    this.checking = false;
    this.host.emit("error", this.failure);
    this.update();
  }

  /** Has the core check and analyse the draft. */
  async check(isNewEdit: boolean): Promise<void> {
    if (this.takeNewName(isNewEdit)) return;
    this.pause();
    // Drawing the states in between would only hold up an answer that comes within a frame.
    const isSlow = new Promise((resolve) => setTimeout(resolve, quickMilliseconds));
    void isSlow.then(() => this.checking && this.update());
    const { draft } = this;
    const { text } = draft;
    const options = { signal: this.signal };
    try {
      this.catalog ??= await sharedEngine.ask("list", [], options);
      const description = await sharedEngine.ask("describe", [text], options).catch((error) => {
        this.changed(isNewEdit);
        throw error;
      });
      // Asked for before any panel can, so that the metrics come first.
      const analysis = sharedEngine.ask("analyze", [text], options);
      await Promise.race([analysis.catch(() => {}), isSlow]);
      if (options.signal.aborted) return;
      this.accepted = { text, analysedText: text, description };
      this.acceptedDraft = draft;
      this.failure = undefined;
      this.checking = false;
      this.changed(isNewEdit);
      this.analysis = { text, result: await analysis };
      this.announceResult();
      this.update();
    } catch (error) {
      this.refuse(error as Failure);
    }
  }

  /** Accepts, without the core, a draft that differs from the accepted one in its name alone. */
  private takeNewName(isNewEdit: boolean): boolean {
    const { accepted, acceptedDraft, draft } = this;
    if (!accepted || !acceptedDraft) return false;
    const designOf = ({ design, text }: Draft) =>
      design ?? (parsedWhole(text) as Design | undefined);
    const design = designOf(draft);
    const name = design?.name;
    if (!design || name === accepted.description.design.name) return false;
    if (name !== undefined && typeof name !== "string") return false;
    const matches = (old: Design | undefined): boolean => sameJson({ ...old, name }, design);
    if (!matches(accepted.description.design) && !matches(designOf(acceptedDraft))) return false;
    this.accepted = {
      ...accepted,
      text: draft.text,
      description: renamed(accepted.description, name),
    };
    this.acceptedDraft = draft;
    this.changed(isNewEdit);
    this.announceResult();
    return true;
  }

  private announceResult(): void {
    const { result, accepted } = this;
    if (!result) return;
    // A host gets the metrics as the API gives them, without the forms that are for display.
    const metrics = Object.entries(result.metrics).map(
      ([name, { readable: _shown, ...metric }]) => [name, metric],
    );
    this.host.emit("result", {
      ...result,
      metrics: Object.fromEntries(metrics),
      design: accepted?.description.design,
    });
  }

  private changed(isNewEdit: boolean): void {
    this.host.emit("change", { isNewEdit });
    this.update();
  }
}
