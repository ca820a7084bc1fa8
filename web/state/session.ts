import type { Catalog, Cell, Description, Design, Failure, Result } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { TabName } from "./context.js";
import { paperExample } from "./examples.js";
import { History } from "./history.js";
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
  description: Description;
}

export interface SessionHost {
  requestUpdate(): void;
  emit(name: "result" | "error" | "change", detail: object): void;
}

export function draftOf(design: Design | string): Draft {
  return { text: typeof design === "string" ? design : JSON.stringify(design) };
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
  /** The view that was asked for. Without one, the design decides. */
  wantedTab: string | undefined;
  /** The designs in the comparison, as JSON. */
  pinned: string[] = [];

  private controller = new AbortController();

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
    return this.analysis?.text === this.accepted?.text ? this.analysis?.result : undefined;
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

  /** The iterations and then the final sums; 0 where there are no steps. */
  get lastStep(): number {
    const steps = this.accepted?.description.steps;
    return steps?.available ? steps.count + 1 : 0;
  }

  get step(): number {
    return Math.max(1, Math.min(this.wantedStep, this.lastStep || this.wantedStep));
  }

  /** Aborts when the design changes. */
  get signal(): AbortSignal {
    return this.controller.signal;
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
    this.cancelQueries();
  }

  cancelQueries(): void {
    for (const query of this.running) query.cancel();
  }

  refuse({ code, message, path, line }: Failure): void {
    this.failure = line === undefined ? { code, message, path } : { code, message, path, line };
    this.checking = false;
    this.host.emit("error", this.failure);
    this.update();
  }

  /** Has the core check and analyse the draft. */
  async check(isNewEdit: boolean): Promise<void> {
    this.pause();
    this.update();
    const { text } = this.draft;
    const options = { signal: this.signal };
    try {
      this.catalog ??= await sharedEngine.ask("list", [], options);
      const description = await sharedEngine.ask("describe", [text], options).catch((error) => {
        this.changed(isNewEdit);
        throw error;
      });
      // Asked for before any panel can, so that the metrics come first.
      const analysis = sharedEngine.ask("analyze", [text], options);
      this.accepted = { text, description };
      this.failure = undefined;
      this.checking = false;
      this.changed(isNewEdit);
      this.analysis = { text, result: await analysis };
      this.host.emit("result", { ...this.analysis.result, design: description.design });
      this.update();
    } catch (error) {
      this.refuse(error as Failure);
    }
  }

  private changed(isNewEdit: boolean): void {
    this.host.emit("change", { isNewEdit });
    this.update();
  }
}
