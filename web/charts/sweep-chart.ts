import { svg, type TemplateResult } from "lit";
import type { KeySweep } from "../../wasm/api/index.js";
import { chart, pathThrough } from "./frame.js";

export interface Series {
  label: string;
  sweep: KeySweep;
}

const colours = ["#b45309", "#1d5fd1", "#7c3aad", "#c02260", "#4d6b12", "#49525e"];
/** Shapes tell the series apart where there is no colour. */
const shapes = [
  "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "M-3-3h6v6h-6z",
  "M0-4.5 4 3h-8z",
  "M0-4.5 4.5 0 0 4.5-4.5 0z",
  "M0 4.5 4-3h-8z",
];

/** A value of 0 has no place on a log scale, and is left out. */
export const plottedPoints = (sweep: KeySweep): [number, number][] =>
  sweep.points.flatMap(({ at, log10 }) => (log10 === null ? [] : [[at, log10]]));

export function sweepChart(
  all: Series[],
  { key, meaning, metric }: Record<"key" | "meaning" | "metric", string>,
  width: number,
): TemplateResult {
  const points = all.flatMap(({ sweep }) => plottedPoints(sweep));
  const values = points.map(([value]) => value);
  const logs = points.map(([, log]) => log);
  const lowest = Math.floor(Math.min(...logs));
  const drawn = (
    index: number,
    at: [number, number][],
    line: [number, number][],
  ): TemplateResult => {
    const colour = colours[index % colours.length];
    return svg`<g class="series series-${index % colours.length}" fill=${colour} stroke=${colour}>
      <path fill="none" stroke-width="1.5" d=${pathThrough(line)}></path>
      ${at.map(([x, y]) => svg`<path stroke="none" transform="translate(${x} ${y})" d=${shapes[index % shapes.length]}></path>`)}</g>`;
  };
  return chart({
    label: `${metric} against ${key}, on a log scale`,
    width,
    x: {
      title: `${meaning}, ${key}`,
      domain: [Math.min(...values) - 0.5, Math.max(...values) + 0.5],
      whole: true,
    },
    y: {
      title: metric,
      domain: [lowest, Math.max(Math.ceil(Math.max(...logs)), lowest + 1)],
      base: 10,
    },
    legend: all.map(({ label }, index) => ({
      label,
      sample: drawn(
        index,
        [[0, 0]],
        [
          [-12, 0],
          [12, 0],
        ],
      ),
    })),
    marks: (x, y) =>
      all.map(({ sweep }, index) => {
        const line = plottedPoints(sweep).map(([value, log]): [number, number] => [
          x(value),
          y(log),
        ]);
        return line.length > 0 ? drawn(index, line, line) : "";
      }),
  });
}
