import { html, nothing, type TemplateResult } from "lit";
import type { Description } from "../../wasm/api/index.js";
import type { View } from "../state/context.js";
import type { Session } from "../state/session.js";

const bitRange = (from: number, to: number): string =>
  from === to ? `bit ${from}` : `${to}–${from}`;

function box(kind: "exact" | "approx", name: string, from: number, to: number): TemplateResult {
  return html`<span class="part ${kind}"><b>${name}</b><small>${bitRange(from, to)}</small></span>`;
}

const carry = (label = ""): TemplateResult =>
  html`<span class="carry" aria-hidden="true"><small>${label}</small></span>`;

/** Every stage if they fit, and else both ends and the open one, with a range for each gap. */
function shownStages(stages: number, open: number, room: number): [from: number, to: number][] {
  const wanted =
    stages <= room ? Array.from({ length: stages }, (_, i) => i) : [0, open, stages - 1];
  if (stages > room && (open === 0 || open === stages - 1)) wanted.push(open === 0 ? 1 : open - 1);
  const kept = [...new Set(wanted)].sort((x, y) => y - x);
  return kept.flatMap((stage, i): [number, number][] => {
    const below = (kept[i + 1] ?? -1) + 1;
    return below < stage
      ? [
          [stage, stage],
          [below, stage - 1],
        ]
      : [[stage, stage]];
  });
}

function stageParts(
  session: Session,
  chain: NonNullable<Description["chain"]>,
  room: number,
): TemplateResult[] {
  return shownStages(chain.stages, session.stage, room).map(([from, to]) => {
    if (from < to) {
      return html`<button type="button" class="part gap" aria-label="${to - from + 1} more stages: open the middle one"
        @click=${() => session.openStage((from + to) / 2)}><b>⋯</b><small>${to - from + 1} more</small></button>`;
    }
    const cell = chain.cells[from] ?? chain.cells.at(-1);
    const name = cell?.name?.replace("exact", "Exact") ?? (cell?.halfAdder ? "Half" : "Table");
    const bits = bitRange(from * chain.k, (from + 1) * chain.k - 1);
    return html`<button type="button" class="part ${name === "Exact" ? "exact" : "approx"}" aria-label="Stage ${from}: ${name} ${bits}"
      aria-pressed=${from === session.stage} @click=${() => session.openStage(from)}><b>${name}</b> <small>${bits}</small></button>`;
  });
}

/** A bar for each sub-adder: the bits that it gives, and those that it reads only for a carry. */
function blockDiagram(n: number, blocks: NonNullable<Description["blocks"]>): TemplateResult {
  const shown = blocks.slice(0, 5);
  const bits = (shown.at(-1)?.to ?? 0) + 1;
  const percent = (count: number): string => `${(100 * count) / bits}%`;
  return html`<div class="blocks">
    ${shown.map(
      ({ from, to, start }) => html`<svg aria-hidden="true">
        <rect class="gives" x=${percent(bits - 1 - to)} width=${percent(to - from + 1)} y="1" height="14"></rect>
        <rect class="reads" x=${percent(bits - from)} width=${percent(from - start)} y="1" height="14"></rect>
      </svg><small>${bitRange(from, to)}${start < from ? `, carry from ${bitRange(start, from - 1)}` : ""}</small>`,
    )}
  </div>${blocks.length > shown.length ? html`<p class="hint">… and ${blocks.length - shown.length} more sub-adders, up to bit ${n - 1}.</p>` : nothing}`;
}

/** The adder with its most significant bits on the left, as a sum is written. */
export function diagram(session: Session, { description, width }: View): TemplateResult {
  const { n, m, chain, blocks, design, hasCarryIn } = description;
  if (blocks) return blockDiagram(n, blocks);
  const upper = m !== null && m < n ? [box("exact", "Exact", m, n - 1)] : [];
  const lower = chain
    ? stageParts(session, chain, (width < 420 ? 4 : 5) - upper.length)
    : [box("approx", m === null ? "Netlist" : design.adder.type, 0, (m ?? n) - 1)];
  return html`<div class="diagram" role="group" aria-label="The adder, from its highest bits to its lowest">
    ${[...upper, ...lower].map((part, i) => html`${carry(i === 0 ? "out" : "")}${part}`)}${hasCarryIn ? carry("in") : nothing}
  </div>`;
}
