import assert from "node:assert/strict";
import { load } from "medcal";
import { codeOf, evolve, tableOf } from "../evolution.js";
import { duration, median, rounded, table } from "../figures.js";
import { within } from "../targets.js";

export const title = "The search for the best adder";

const unit = 0.4693;
const unitsOf = ({ value }) => Math.round(value / unit);
const cpuSeconds = () => Object.values(process.cpuUsage()).reduce((x, y) => x + y) / 1e6;

const workloads = [
  { work: "n = 16", goal: 1, n: 16, raced: true },
  { work: "n = 32", goal: 3, n: 32, raced: true },
  { work: "n = 16, chances 1/4 and 7/8", goal: 5, n: 16, a: 0.25, b: 0.875, raced: true },
  { work: "n = 16, chances 0.1 and 0.1", goal: 5, n: 16, a: 0.1, b: 0.1 },
  { work: "n = 64", n: 64 },
];

/** The median of three runs, each on a new engine, so that the table of cells is paid for too. */
async function timedSearch({ n, a, b }) {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const medcal = await load();
    const start = cpuSeconds();
    const found = medcal.search({ n, inputs: { a, b } });
    runs.push({ seconds: cpuSeconds() - start, found, bytes: medcal.heapBytes() });
    assert.equal(found.optimal, true);
  }
  return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) };
}

/** The area of the full adder and of each cheaper cell. A cell costs what its mirror images do. */
function cellAreas(medcal) {
  const areas = new Int8Array(1 << 16).fill(-2);
  const orders = [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ];
  for (const [cell, known] of areas.entries()) {
    if (known !== -2) continue;
    const { outputs } = tableOf(cell);
    const design = {
      adder: { type: "chain", m: 1, cells: [{ outputs }] },
      inputs: { carryIn: 0.5 },
    };
    const area = unitsOf(medcal.cost(design).area);
    for (const order of orders) {
      const moved = outputs.map(
        (_, row) => outputs[order.reduce((sum, from, to) => sum | (((row >> from) & 1) << to), 0)],
      );
      const swapped = moved.map((output) => (output >> 1) | ((output & 1) << 1));
      for (const image of [moved, swapped]) areas[codeOf(image)] = area < 19 ? area : -1;
    }
  }
  areas[codeOf([0, 1, 1, 2, 1, 2, 2, 3])] = 19;
  assert.equal(areas.filter((area) => area >= 0).length, 21_139);
  return areas;
}

/** Every named adder that is a chain, as n cells. */
function namedChains(medcal, n) {
  const exact = codeOf([0, 1, 1, 2, 1, 2, 2, 3]);
  const { families } = medcal.namedPoints({ n, adder: { type: "LOA", m: 1 } });
  return families.flatMap(({ points }) =>
    points.flatMap(({ design }) => {
      const { chain } = medcal.describe(design);
      if (!chain) return [];
      const cellAt = (bit) =>
        bit < chain.stages ? codeOf((chain.cells[bit] ?? chain.cells.at(-1)).outputs) : exact;
      return [Array.from({ length: n }, (_, bit) => cellAt(bit))];
    }),
  );
}

/** How far the rival's front lies above the best one, at each of its areas. Both are scored exactly. */
function gaps(medcal, { n, a, b }, front, chains) {
  const scored = chains.map(({ cells }) => {
    const design = {
      n,
      adder: { type: "chain", m: n, cells: [...cells].map(tableOf) },
      inputs: { a, b },
    };
    const { med } = medcal.analyze(design, { metrics: ["med"] }).metrics;
    return { area: unitsOf(medcal.cost(design).area), error: med.value };
  });
  return front
    .filter(({ error }) => error.value > 0)
    .map(({ area, error }) => {
      const least = Math.min(
        ...scored.filter((own) => own.area <= unitsOf(area)).map((own) => own.error),
      );
      assert.ok(
        least >= error.value * (1 - 1e-12),
        "the rival beats a front that is called optimal",
      );
      return Math.max(0, least / error.value - 1);
    });
}

function race(medcal, workload, { found, seconds }, areas) {
  const seeds = namedChains(medcal, workload.n);
  return [1, 10].map((factor) => {
    const end = cpuSeconds() + factor * seconds;
    const isOver = () => cpuSeconds() > end;
    const { chains, tried } = evolve({
      a: 0.5,
      b: 0.5,
      ...workload,
      areas,
      seeds,
      seed: factor,
      isOver,
    });
    const all = gaps(medcal, workload, found.front, chains);
    const percent = (share) => `${rounded(100 * share, 2)}%`;
    return [
      workload.work,
      `${factor}×`,
      rounded(tried, 2),
      `${all.filter((gap) => gap < 1e-12).length} of ${all.length}`,
      percent(all.reduce((x, y) => x + y) / all.length),
      percent(Math.max(...all)),
    ];
  });
}

export async function measure() {
  const medcal = await load();
  const areas = cellAreas(medcal);
  const targets = [];
  const races = [];
  const others = [];
  let mostBytes = 0;
  for (const workload of workloads) {
    const run = await timedSearch(workload);
    const points = `${run.found.front.length} points`;
    mostBytes = Math.max(mostBytes, run.bytes);
    if (workload.goal)
      targets.push(within(`MED, ${workload.work}`, workload.goal, run.seconds, points));
    else
      others.push(
        `At ${workload.work} the front has ${points} and takes ${duration(run.seconds)}.`,
      );
    if (workload.raced) races.push(...race(medcal, workload, run, areas));
  }
  const megabytes = mostBytes / 1e6;
  targets.push({
    work: "The most memory of any",
    goal: "≤ 256 MB",
    measured: `${rounded(megabytes)} MB`,
    met: megabytes <= 256,
  });
  return {
    targets,
    text: `These are CPU times in WebAssembly, on a new engine, with the table of 21,139 cells and the exact
errors of the front. ${others.join(" ")}

The rival is an evolutionary search over the same cells (\`tests/bench/evolution.js\`). It starts from
every named adder, scores chains in doubles, and gets its table of cells and its final scoring for
free. Each row is one run. Its gap is how much more MED it has than the proved front, at each of that
front's areas. It cannot tell when it has found a best chain.

${table(["Work", "Its time", "Chains tried", "Points reached", "Mean gap", "Worst gap"], races)}`,
  };
}
