import { html, nothing, type TemplateResult } from "lit";
import type { MetricName } from "../../wasm/api/index.js";
import { svgButton } from "../charts/frame.js";
import { plottedPoints, type Series, sweepChart } from "../charts/sweep-chart.js";
import { sharedEngine } from "../engine/engine.js";
import type { Context, View } from "../state/context.js";
import { Query } from "../state/query.js";
import { draftOf, type Session } from "../state/session.js";
import { button, iconButton } from "../ui/buttons.js";
import { card, scroller } from "../ui/card.js";
import { Exporter } from "../ui/exporter.js";
import { options, textOf } from "../ui/fields.js";
import { decimal } from "../ui/numbers.js";

/** What the comparison asks about one design. */
class Entry {
  readonly description: Query<"describe">;
  readonly result: Query<"analyze">;
  readonly sweep: Query<"sweep">;

  constructor(session: Session) {
    this.description = new Query(session, "describe");
    this.result = new Query(session, "analyze");
    this.sweep = new Query(session, "sweep");
  }
}

/** Pinned designs in one table, and one metric of each against m. */
export class ComparePanel {
  private entries = new Map<string, Entry>();
  private readonly currentSweep: Query<"sweep">;
  private readonly exporter: Exporter;
  private metric: MetricName = "med";

  constructor(private readonly context: Context) {
    this.currentSweep = new Query(context.session, "sweep");
    this.exporter = new Exporter(context.session, "comparison");
  }

  render(view: View): TemplateResult {
    const { session } = this.context;
    this.entries = new Map(
      session.pinned.map((text) => [text, this.entries.get(text) ?? new Entry(session)]),
    );
    const current = JSON.stringify(view.description.design);
    const isPinned = this.entries.has(current);
    const pin = html`<button type="button" class="primary" aria-disabled=${isPinned ? "true" : nothing}
      @click=${() => isPinned || session.pin([...session.pinned, current])}>${isPinned ? "Pinned" : "Pin this design"}</button>`;
    const hint = html`<p class="hint">Pin a design, change it and pin again, to set adders side by side, here and in the plot.</p>`;
    return html`${card("compare", "Compare", this.entries.size > 0 ? this.table(view) : hint, pin)}${this.plot(view, isPinned)}`;
  }

  private table(view: View): TemplateResult {
    const { session } = this.context;
    const rows = [...this.entries].map(([text, entry]) => {
      const title = entry.description.read(text)?.title ?? "Design";
      const result = entry.result.read(text, { digits: 6 });
      const cells = view.catalog.metrics.map(
        ({ name }) =>
          html`<td>${result ? decimal(result.metrics[name]?.decimal ?? "–") : nothing}</td>`,
      );
      return html`<tr>
        <th scope="row">${view.readonly ? title : button(title, () => session.commit(draftOf(text)), "link")}</th>
        ${entry.result.failure ? html`<td class="refusal" colspan=${cells.length}>${entry.result.failure.message}</td>` : cells}
        <td>${iconButton("close", `Unpin ${title}`, () => session.pin(session.pinned.filter((other) => other !== text)))}</td>
      </tr>`;
    });
    const usable = session.pinned.filter((text) => !this.entries.get(text)?.result.failure);
    return html`${scroller(
      "Pinned designs",
      html`<table class="comparison">
        <thead><tr><th scope="col">Design</th>${view.catalog.metrics.map(({ label }) => html`<th scope="col">${label}</th>`)}
          <th scope="col"><span class="unseen">Unpin</span></th></tr></thead>
        <tbody>${rows}</tbody></table>`,
    )}
      <div class="row end">${this.exporter.render("adder", (format) => sharedEngine.ask("formatComparison", [usable, { format }]))}</div>`;
  }

  private plot(view: View, isPinned: boolean): TemplateResult {
    const { session } = this.context;
    const { metric } = this;
    const candidates = [...this.entries].map(([text, entry]) => ({
      text,
      description: entry.description.value,
      query: entry.sweep,
    }));
    if (!isPinned)
      candidates.push({ text: view.text, description: view.description, query: this.currentSweep });
    const series = candidates.flatMap(({ text, description, query }): Series[] => {
      if (!description || description.m === null) return [];
      const sweep = session.result ? query.read(text, { metric }) : query.value;
      const label =
        description.design.name ??
        description.summary.replace(
          /, \d+ of (\d+) bits?/,
          description.design.n ? ", n = $1" : ", n = m",
        );
      return sweep?.metric === metric ? [{ label, sweep }] : [];
    });
    const label = view.catalog.metrics.find(({ name }) => name === metric)?.label ?? "";
    const hasPoints = series.some(({ sweep }) => plottedPoints(sweep).length > 0);
    const waiting = candidates.some(({ query }) => query.pending);
    const choose = (event: Event): void => {
      this.metric = textOf(event) as MetricName;
      session.update();
    };
    const chooser = html`<div class="row"><select name="plotted" aria-label="Metric to plot" @change=${choose}>
        ${options(
          view.catalog.metrics.map((info) => [info.name, info.label]),
          metric,
        )}
      </select>${svgButton(`${label} against m`, hasPoints)}</div>`;
    const nothingToPlot = `Nothing to plot: that takes an adder with an m, and a ${label} other than 0.`;
    const body = hasPoints
      ? sweepChart(series, metric === "bias" ? "|Bias|" : label, view.chartWidth)
      : html`<p class="empty">${waiting ? "Computing…" : nothingToPlot}</p>`;
    return card("plot", html`${label} against <i>m</i>`, body, chooser);
  }
}
