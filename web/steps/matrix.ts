import { html, nothing, type TemplateResult } from "lit";
import type { CarryPair, FoldedMatrix, MarkedCell } from "../../wasm/api/index.js";
import { withCommas } from "../ui/buttons.js";

export const carryPairs: CarryPair[] = ["00", "01", "10", "11"];

/** Blue, as in the paper: a carry-out, or the HMAT index that the carry-outs select. */
export const blue = (content: unknown): TemplateResult => html`<b class="blue">${content}</b>`;

function cell({ count, added }: MarkedCell, isSource: boolean): TemplateResult {
  const kind = added || (isSource && count > 0) ? "moved" : count === 0 ? "zero" : "";
  return html`<td class=${kind}>${withCommas(count)}${added === undefined ? nothing : html` <b class="red">+${withCommas(added)}</b>`}</td>`;
}

const gap = (text: string): TemplateResult =>
  html`<tr class="folded"><td></td><td colspan="2" title=${text}><span aria-hidden="true">⋮</span><span class="unseen">${text}</span></td><td></td></tr>`;

/** A matrix in brackets. Each row has its positive difference on the left, and its negative on the right. */
export function matrix(
  name: string,
  { size, rows, nextRow }: FoldedMatrix,
  isSource = false,
): TemplateResult {
  const last = rows.at(-1)?.row ?? -1;
  if (rows.length === 0) return html`<span class="no-counts">no counts</span>`;
  return html`<table class="matrix" aria-label=${name}><tbody>
    ${rows.map(({ row, cells }, i) => {
      const skipped = row - (rows[i - 1]?.row ?? -1) - 1;
      return html`${skipped > 0 ? gap(`${withCommas(skipped)} rows left out`) : nothing}
        <tr><th scope="row">${row === 0 ? 0 : `+${row}`}</th>${cell(cells[0], isSource)}${cell(cells[1], isSource)}<td class="label">${row === 0 ? "" : `−${row}`}</td></tr>`;
    })}
    ${last < size - 1 ? gap(nextRow === null ? `${withCommas(size - 1 - last)} empty rows` : `more counts from row ${nextRow}`) : nothing}
  </tbody></table>`;
}
