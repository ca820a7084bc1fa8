import { html, nothing, type TemplateResult } from "lit";
import { svgButton } from "../charts/frame.js";
import { histogramChart } from "../charts/histogram-chart.js";
import type { Context, View } from "../state/context.js";
import { Query } from "../state/query.js";
import { card } from "../ui/card.js";
import { problem, textField } from "../ui/fields.js";
import { decimal, foldable } from "../ui/numbers.js";

/** The chance of each error, and the exact tail beyond a threshold. */
export class DistributionPanel {
  private readonly histogram: Query<"histogram">;
  private readonly tail: Query<"tail">;
  private threshold = "1";

  constructor(private readonly context: Context) {
    this.histogram = new Query(context.session, "histogram");
    this.tail = new Query(context.session, "tail");
  }

  render({ text, description, chartWidth }: View): TemplateResult {
    const { session } = this.context;
    if (!session.result && session.failure)
      return card(
        "distribution",
        "Error distribution",
        html`<p class="empty">It needs the exact result.</p>`,
      );
    const histogram = session.result ? this.histogram.read(text) : this.histogram.value;
    const tail = session.result ? this.tail.read(text, this.threshold) : this.tail.value;
    const whole = /^\s*(\d+)(\.\d*)?\s*$/.exec(this.threshold)?.[1];
    const setThreshold = (typed: string): void => {
      this.threshold = typed;
      session.update();
    };
    return card(
      "distribution",
      "Error distribution",
      html`
      ${histogram ? histogramChart(histogram, whole === undefined ? undefined : BigInt(whole), chartWidth) : problem(this.histogram.failure)}
      <div class="tail">
        ${textField({ label: "Chance that |error| is above", name: "threshold", value: this.threshold, invalid: Boolean(this.tail.failure), onInput: setThreshold })}
        <div class="figures" role="status">${tail ? html`<b class="decimal">${decimal(tail.decimal)}</b>${tail.exact === tail.decimal ? nothing : foldable(tail.exact)}` : nothing}</div>
      </div>
      ${problem(this.tail.failure)}`,
      svgButton(`${description.title} distribution`, histogram !== undefined),
    );
  }
}
