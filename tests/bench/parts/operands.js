import assert from "node:assert/strict";
import { load } from "medcal";
import { enumerate } from "../enumeration.js";
import { duration, rounded } from "../figures.js";
import { against, atMost, within } from "../targets.js";

export const title = "Real operands";

const metrics = ["med", "nmed", "er", "mse", "rmse", "bias", "wce"];

/** The same numbers in every run. */
function randomBelow(seed) {
  let state = seed;
  return (end) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * end);
  };
}

/** A chain of n random cells, with a count of 1 to a million for every value of both operands. */
function fullHistograms(n) {
  const random = randomBelow(n);
  const cells = Array.from({ length: n }, () => ({
    outputs: Array.from({ length: 8 }, () => random(4)),
  }));
  const operand = () => ({
    histogram: Array.from({ length: 2 ** n }, (_, value) => [value, 1 + random(1e6)]),
  });
  return { adder: { type: "chain", m: n, cells }, inputs: { a: operand(), b: operand() } };
}

/** The fastest of a few runs, each on a new engine that has seen nothing, and its memory. */
async function fastest(rounds, work) {
  let best = { seconds: Infinity };
  for (let round = 0; round < rounds; round++) {
    const medcal = await load();
    const empty = medcal.heapBytesInUse();
    const start = performance.now();
    const result = work(medcal);
    const seconds = (performance.now() - start) / 1000;
    const held = medcal.heapBytesInUse() - empty;
    if (seconds < best.seconds) best = { seconds, result, held, bytes: medcal.heapBytes() };
  }
  return best;
}

/** The analysis alone, as the rival's time is: with the design read, and the code and memory warm. */
async function analysisSeconds(design) {
  const medcal = await load();
  const rounds = [1, 2, 3, 4].map((count) => {
    // The engine keeps its answers, so each round has another design.
    design.inputs.a.histogram[0][1] = count;
    const text = JSON.stringify(design);
    medcal.describe(text);
    const start = performance.now();
    medcal.analyze(text, { metrics });
    return (performance.now() - start) / 1000;
  });
  return Math.min(...rounds);
}

function traceOf(length) {
  const random = randomBelow(length);
  const rows = Array.from({ length }, () => `${random(65536) - 32768},${random(65536) - 32768}`);
  const file = new TextEncoder().encode(`a,b\n${rows.join("\n")}\n`);
  const fit = { n: 16, encoding: "signed" };
  return (medcal) => {
    const { pairs } = medcal.readSamples(file, { kind: "pairs", packed: true, ...fit });
    return medcal.analyze({ ...fit, adder: { type: "GeAr", r: 4, p: 4 }, inputs: { pairs } });
  };
}

export async function measure() {
  const full = fullHistograms(16);
  const analyzing = (design) => {
    const text = JSON.stringify(design);
    return (medcal) => medcal.analyze(text, { metrics });
  };
  const ours = await fastest(3, analyzing(full));

  const kept = full.inputs.a.histogram.filter((_, value) => value % 32 === 13);
  const theirs = await fastest(3, () => enumerate(full.adder.cells, kept, full.inputs.b.histogram));
  const slice = { ...full, inputs: { ...full.inputs, a: { histogram: kept } } };
  const checked = (await fastest(1, analyzing(slice))).result.metrics;
  for (const [metric, value] of Object.entries(theirs.result))
    assert.ok(Math.abs(value / checked[metric].value - 1) < 1e-9, metric);
  const enumerating = theirs.seconds * 32;
  const analysis = await analysisSeconds(full);

  const smallText = JSON.stringify(fullHistograms(8));
  const small = await fastest(9, (medcal) => medcal.analyze(smallText));
  const short = await fastest(3, traceOf(100_000));
  const long = await fastest(3, traceOf(1_000_000));
  const megabytes = ({ bytes }) => `${rounded(bytes / 1e6)} MB`;
  return {
    targets: [
      within("Two full 16-bit histograms, all but MRED", 2, ours.seconds),
      {
        work: "Their memory",
        goal: "≤ 256 MB",
        measured: megabytes(ours),
        met: ours.bytes <= 256e6,
      },
      against("Their analysis against enumerating the pairs", 50, analysis, enumerating),
      within("Two full 8-bit histograms, all metrics", 1 / 60, small.seconds),
      within("A million pairs, read and analysed", 2, long.seconds, megabytes(long)),
      atMost(
        "Ten times the pairs: time",
        10,
        long.seconds / short.seconds,
        `from ${duration(short.seconds)}`,
      ),
      atMost(
        "Ten times the pairs: memory",
        10,
        long.bytes / short.bytes,
        `from ${megabytes(short)}`,
      ),
    ],
    text: `In WebAssembly, through the JavaScript API. Times are on a new engine and include reading the
design, but for the ratio, in which both sides have their data and are warm. The histograms have a
random count for every value, on a chain of random cells. Enumeration
(\`tests/bench/enumeration.js\`) has a table for each byte of the adder, sums in doubles, and is timed
on a 32nd of the pairs. The trace is a CSV file of signed 16-bit pairs on GeAr, read with
\`packed: true\` as the command reads it.`,
  };
}
