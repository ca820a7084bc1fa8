import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Format, StepDetail, StepTable } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { Context, View } from "../state/context.js";
import { Query } from "../state/query.js";
import { button, pager, withCommas } from "../ui/buttons.js";
import { card, scroller } from "../ui/card.js";
import { Exporter } from "../ui/exporter.js";
import { checkbox, problem, textOf, typed } from "../ui/fields.js";
import { division, finalSums } from "./final-sums.js";
import { iterationTable } from "./iteration-table.js";
import { carryPairs } from "./matrix.js";
import { Player } from "./player.js";
import { stepView } from "./step-view.js";

const iterationsPerPage = 20;
const shownRows = 8;
/** An export of one page takes this many rows of each matrix. */
const exportedRows = 256;

/** MED_Cal: the player, and the full table beside it. */
export class StepsPanel {
  readonly player: Player;
  private readonly table: Query<"stepTable">;
  private readonly detail: Query<"stepDetail">;
  private readonly exporter: Exporter;
  private fromRow = 0;
  private presenting = false;
  private exportsPage: boolean | undefined;
  private followed = "";
  private firstStep: number | undefined;
  private hasMoved = false;

  constructor(private readonly context: Context) {
    const { session } = context;
    this.player = new Player(session);
    this.table = new Query(session, "stepTable");
    this.detail = new Query(session, "stepDetail");
    this.exporter = new Exporter(session, "steps");
  }

  render(view: View): TemplateResult {
    const { session } = this.context;
    const { steps, m, chain } = view.description;
    const title = "MED_Cal, step by step";
    if (!steps.available || !chain || m === null) {
      return card(
        "steps",
        title,
        html`<p class="empty">There is no step table, because ${steps.available ? "" : steps.reason}. The metrics do not need one: they come from medcal's own exact method.</p>`,
      );
    }
    this.fromRow = Math.min(this.fromRow, 2 ** m - 1);
    const iteration = Math.min(session.step, steps.count);
    const first = iteration - 1 - ((iteration - 1) % iterationsPerPage);
    const rows = { fromRow: this.fromRow, rows: shownRows };
    const detail = this.detail.read(view.text, { iteration, ...rows });
    const table = this.table.read(view.text, {
      from: first + 1,
      count: iterationsPerPage,
      ...rows,
    });
    const withTable = view.panels.has("steps") && !this.presenting;
    return html`<div class="stage ${this.presenting ? "presenting" : ""}" tabindex="-1"
      @keydown=${(event: KeyboardEvent) => this.onKey(event)} @fullscreenchange=${(event: Event) => this.onFullscreen(event)}>
      ${card(
        "steps",
        title,
        html`
        ${this.presenting ? nothing : this.introduction()}
        ${problem(this.detail.failure ?? this.table.failure)}
        <div class="steps-layout ${withTable ? "with-table" : ""} ${m > 7 ? "long-counts" : ""}">
          <div class="player" data-panel="player">${this.player.render()}${this.shownStep(detail, table, chain.k)}${this.rowChooser(2 ** m, detail)}</div>
          ${withTable && table ? this.fullTable(table, first) : nothing}
        </div>`,
        this.actions(view, first, steps.count),
      )}
    </div>`;
  }

  private introduction(): TemplateResult {
    return html`<p class="hint introduction">Four matrices, one for each pair of carries (exact, approximate), count the operand pairs by how far their sums differ so far. Each iteration tries one input of a stage, and moves the counts of an LMAT into an HMAT. The HMATs then become the next stage's LMATs.</p>`;
  }

  private actions(view: View, first: number, iterations: number): TemplateResult {
    if (this.presenting)
      return html`<span class="title">${view.description.title}</span>${button("Exit", () => this.present(false))}`;
    const pageOnly =
      iterations > iterationsPerPage &&
      (this.exportsPage ?? iterations * 2 ** (view.description.m ?? 0) > 100_000);
    const part = pageOnly
      ? { from: first + 1, count: iterationsPerPage, fromRow: this.fromRow, rows: exportedRows }
      : {};
    const write = (format: Format): Promise<string> =>
      sharedEngine.ask("format", ["steps", view.text, { ...part, format }]);
    const setScope = (checked: boolean): void => {
      this.exportsPage = checked;
      this.context.session.update();
    };
    return html`<div class="row end">
      ${view.panels.has("steps") ? html`${iterations > iterationsPerPage ? checkbox("This page only", pageOnly, setScope) : nothing}${this.exporter.render(view.description.title, write)}` : nothing}
      <button type="button" class="primary present" @click=${() => this.present(true)}>Present</button>
    </div>`;
  }

  private shownStep(
    detail: StepDetail | undefined,
    table: StepTable | undefined,
    k: number,
  ): TemplateResult {
    const { session } = this.context;
    const isFinal = session.step === session.lastStep;
    const spoken = isFinal
      ? table && `Final sums. MED is ${table.med.exact}.`
      : detail && `Iteration ${detail.iteration}. ${detail.sentence}`;
    const content = isFinal
      ? guard([table], () => table && finalSums(table))
      : guard([detail], () => detail && stepView(detail, k, (row) => this.showRow(row)));
    // Silent until the person has moved, so that a page of embeds does not talk as it loads.
    this.firstStep ??= session.step;
    this.hasMoved ||= session.step !== this.firstStep;
    return html`<p class="unseen announcement" aria-live="polite">${this.hasMoved ? spoken : ""}</p>${scroller("This step", content, "step")}`;
  }

  private rowChooser(size: number, detail: StepDetail | undefined): unknown {
    if (size <= shownRows) return nothing;
    const next = detail?.matrix?.nextRow;
    return html`<div class="pager rows">
      <label>Matrix rows from <input type="number" name="from-row" min="0" max=${size - 1} .value=${typed(String(this.fromRow))}
        @input=${(event: Event) => this.showRow(Number(textOf(event)))}></label>
      <span>of ${withCommas(size)}; empty rows are folded.</span>
      ${typeof next === "number" ? button("Next rows", () => this.showRow(next), "link") : nothing}
      ${this.fromRow > 0 ? button("Back to the top", () => this.showRow(0), "link") : nothing}
    </div>`;
  }

  private fullTable(table: StepTable, first: number): TemplateResult {
    const { session } = this.context;
    void this.follow(`${session.step} ${table.steps[0]?.iteration}`);
    return html`<div class="full-table">
      ${pager("iterations", first, iterationsPerPage, table.iterations, (start) => this.player.go(start + 1))}
      ${scroller(
        "The iteration table",
        guard([table, session.step], () =>
          iterationTable(table, session.step, (step) => this.player.go(step)),
        ),
        "iteration-scroll",
      )}
      <div class="final-line">
        <p>ED<sub>tot</sub>: ${carryPairs.map((pair) => html`<span>HMAT${pair} <b>${table.totals[pair]}</b></span>`)}</p>
        ${division(table)}
      </div>
    </div>`;
  }

  /** Scrolls the table, and never the host's page, to the step that is shown. */
  private async follow(place: string): Promise<void> {
    if (this.followed === place) return;
    this.followed = place;
    const box = await this.context.find(".iteration-scroll");
    const row = box?.querySelector<HTMLElement>("[aria-current]");
    if (box && row) box.scrollTop = row.offsetTop - (box.clientHeight - row.offsetHeight) / 2;
  }

  private showRow(row: number): void {
    this.fromRow = Math.max(0, Math.trunc(row) || 0);
    this.context.session.update();
  }

  private onKey(event: KeyboardEvent): void {
    if (this.presenting && event.key === "Escape") void this.present(false);
    else this.player.onKey(event, this.presenting);
  }

  private onFullscreen(event: Event): void {
    if (this.presenting && !(event.target as Element).matches(":fullscreen"))
      void this.present(false);
  }

  private async present(presenting: boolean): Promise<void> {
    this.presenting = presenting;
    this.context.session.update();
    const stage = await this.context.find(".stage");
    // Where full screen is refused, the player still covers the window.
    if (presenting) await stage?.requestFullscreen?.().catch(() => {});
    else if (stage?.matches(":fullscreen")) await document.exitFullscreen();
    (presenting ? stage : stage?.querySelector<HTMLElement>(".present"))?.focus();
  }
}
