import { html, nothing, type TemplateResult } from "lit";
import { AdditionPanel } from "./panels/addition-panel.js";
import { CheckPanel } from "./panels/check-panel.js";
import { ComparePanel } from "./panels/compare-panel.js";
import { DesignPanel } from "./panels/design-panel.js";
import { DistributionPanel } from "./panels/distribution-panel.js";
import { ImportPanel } from "./panels/import-panel.js";
import { NetlistPanel } from "./panels/netlist-panel.js";
import { ResultPanel } from "./panels/result-panel.js";
import { TablePanel } from "./panels/table-panel.js";
import { toolbar } from "./panels/toolbar.js";
import type { Context, PanelName, View } from "./state/context.js";
import { StepsPanel } from "./steps/steps-panel.js";
import { button } from "./ui/buttons.js";
import { problem } from "./ui/fields.js";

/** The panels of one element, and where each of them stands. */
export class Calculator {
  readonly importPanel: ImportPanel;
  readonly steps: StepsPanel;
  private readonly design: DesignPanel;
  private readonly table: TablePanel;
  private readonly netlist: NetlistPanel;
  private readonly result: ResultPanel;
  private readonly distribution: DistributionPanel;
  private readonly addition: AdditionPanel;
  private readonly compare: ComparePanel;
  private readonly check: CheckPanel;

  constructor(private readonly context: Context) {
    this.importPanel = new ImportPanel(context);
    this.steps = new StepsPanel(context);
    this.design = new DesignPanel(context);
    this.table = new TablePanel(context);
    this.netlist = new NetlistPanel(context);
    this.result = new ResultPanel(context, () => this.addition.showWorstCase());
    this.distribution = new DistributionPanel(context);
    this.addition = new AdditionPanel(context);
    this.compare = new ComparePanel(context);
    this.check = new CheckPanel(context);
  }

  /** Ends every timer and worker that the panels hold. */
  stop(): void {
    this.steps.player.pause();
    this.check.cancel();
    this.importPanel.importer.close();
  }

  render(view: View): TemplateResult {
    const { session } = this.context;
    const shows = (...names: PanelName[]): boolean => names.some((name) => view.panels.has(name));
    const when = (name: PanelName, panel: { render(view: View): unknown }): unknown =>
      shows(name) ? panel.render(view) : nothing;
    // They stand below the size fields, which so stay under the pointer when a value is refused.
    const messages = html`${problem(session.failure, this.remedy(view))}
      <div class="notice" role="status">${session.draft.notice ? html`<p class="note">${session.draft.notice}</p>` : nothing}</div>`;
    return html`
      ${shows("toolbar") ? toolbar(this.context, view, this.importPanel) : nothing}
      ${this.importPanel.render()}
      ${shows("design") ? nothing : messages}
      <div class="cards trio ${(view.description.chain?.k ?? 1) > 2 ? "wide-table" : ""}">
        ${shows("design") ? this.design.render(view, messages) : nothing}
        ${when("table", view.description.kind === "netlist" ? this.netlist : this.table)}
        ${shows("result", "metrics") ? this.result.render(view) : nothing}
      </div>
      <div class="rest ${session.outOfDate ? "stale" : ""}">
        ${shows("steps", "player") ? this.steps.render(view) : nothing}
        <div class="cards">${when("distribution", this.distribution)}${when("addition", this.addition)}</div>
        <div class="cards">${when("compare", this.compare)}${when("check", this.check)}</div>
      </div>`;
  }

  private remedy({ readonly }: View): unknown {
    const { session, edits } = this.context;
    if (readonly || !session.outOfDate) return nothing;
    const mIsLarger =
      session.failure?.path === "n" && session.failure.message.includes("at least m");
    if (mIsLarger) return button("Let n follow m", () => edits.set({ n: undefined }), "link");
    return session.history.canUndo
      ? button("Undo this change", () => session.undo(), "link")
      : nothing;
  }
}
