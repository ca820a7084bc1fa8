import { html, type TemplateResult } from "lit";
import type { MetricName } from "../../wasm/api/index.js";
import { svgButton } from "../charts/frame.js";
import { plottedPoints, type Series, sweepChart } from "../charts/sweep-chart.js";
import type { Context, View } from "../state/context.js";
import { pinText } from "../state/pins.js";
import { Query } from "../state/query.js";
import { card } from "../ui/card.js";
import { options, textOf } from "../ui/fields.js";

/** One metric of the design, and of each pinned one, against m. */
export class SweepPanel {
  private readonly currentSweep: Query<"sweep">;
  private metric: MetricName = "med";

  constructor(private readonly context: Context) {
    this.currentSweep = new Query(context.session, "sweep");
  }

  render(view: View): TemplateResult {
    const { session, pins } = this.context;
    const { metric } = this;
    const candidates = pins.list().map(({ text, description, sweep }) => ({
      text,
      description: description.read(text),
      query: sweep,
    }));
    if (!session.pinned.includes(pinText(view.description)))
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
