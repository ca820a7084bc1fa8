import { html, nothing, type TemplateResult } from "lit";
import type { CarryPair, StepTable } from "../../wasm/api/index.js";
import { decimal, minus, withSign } from "../ui/numbers.js";
import { carryPairs, matrix } from "./matrix.js";

function workedTotal(table: StepTable, pair: CarryPair): TemplateResult {
  const { offset, terms, rest, matrix: counts } = table.final[pair];
  const carried = offset === 0 ? "" : ` ${offset > 0 ? "+" : "−"} ${Math.abs(offset)}`;
  return html`<div class="total" data-pair=${pair}>
    <div class="matrix-name">HMAT${pair}</div>
    <p class="hint">${offset === 0 ? "The carries agree." : `The carries add ${withSign(offset)}.`}</p>
    ${matrix(`Final HMAT${pair}`, counts)}
    <ul class="terms">
      ${terms.map(({ count, difference, product }) => html`<li>${count} × |${minus(difference)}${carried}| = ${product}</li>`)}
      ${rest === "0" ? nothing : html`<li>other rows: ${rest}</li>`}
    </ul>
    <p class="sum">ED<sub>tot</sub> = <b>${table.totals[pair]}</b></p>
  </div>`;
}

export function division({ totals, sum, divisor, m, med }: StepTable): TemplateResult {
  return html`<p class="division">MED = (${carryPairs.map((pair) => totals[pair]).join(" + ")}) / 4<span class="unseen">^</span><sup>${m}</sup>
    = ${sum}/${divisor} = <b>${med.exact}</b>${med.exact === med.decimal ? nothing : html` <span class="hint">(${decimal(med.decimal)})</span>`}</p>`;
}

/** Each matrix's ED_tot, and the division that gives MED. */
export function finalSums(table: StepTable): TemplateResult {
  return html`<p class="sentence">A count at the difference d stands for the error d plus what the carry-outs add. Each ED<sub>tot</sub> sums count × |error|, and MED shares their total among all ${table.divisor} operand pairs.</p>
    <div class="totals">${carryPairs.map((pair) => workedTotal(table, pair))}</div>${division(table)}`;
}
