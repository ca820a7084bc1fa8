import { svg, type TemplateResult } from "lit";
import { chart, ink, pathThrough } from "./frame.js";

export interface Estimate {
  inputs: number;
  value: number;
  low: number;
  high: number;
}

/** The estimate and its interval as the inputs add up, around the exact value if that is known. */
export function convergenceChart(
  estimates: Estimate[],
  total: number,
  exact: number | undefined,
  metricLabel: string,
  width: number,
): TemplateResult {
  const values = [
    ...estimates.flatMap(({ low, high }) => [low, high]),
    ...(exact === undefined ? [] : [exact]),
  ];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = (most - least || Math.abs(most) || 1) * 0.08;
  const first = Math.log2(estimates[0]?.inputs ?? 1);
  const band = (d: string): TemplateResult =>
    svg`<path class="band" fill=${ink.approx} fill-opacity="0.2" d=${d}></path>`;
  const line = (d: string): TemplateResult =>
    svg`<path class="estimate" fill="none" stroke=${ink.approx} stroke-width="2" stroke-linecap="round" d=${d}></path>`;
  const rule = (d: string): TemplateResult =>
    svg`<path class="truth" stroke=${ink.exact} stroke-width="2" stroke-dasharray="6 4" d=${d}></path>`;
  const hasInterval = estimates.some(({ low, high }) => low < high);
  return chart({
    label: `The simulated ${metricLabel} as the inputs add up`,
    width,
    x: { title: "inputs tried", domain: [first, Math.max(Math.log2(total), first + 1)], base: 2 },
    y: { title: metricLabel, domain: [least - margin, most + margin] },
    legend: [
      {
        label: hasInterval ? "estimate, with its 95% interval" : "value so far",
        sample: svg`${hasInterval ? band("M-12-6h24v12h-24z") : ""}${line("M-12 0h24")}`,
      },
      ...(exact === undefined ? [] : [{ label: "exact value", sample: rule("M-12 0h24") }]),
    ],
    marks(x, y) {
      const trace = (key: "value" | "low" | "high"): [number, number][] =>
        estimates.map((point) => [x(Math.log2(point.inputs)), y(point[key])]);
      return svg`${band(pathThrough([...trace("low"), ...trace("high").reverse()]))}
        ${exact === undefined ? "" : rule(`M${x(first)} ${y(exact)}H${width - 14}`)}${line(`${pathThrough(trace("value"))}h0`)}`;
    },
  });
}
