import assert from "node:assert/strict";
import { load } from "medcal";
import { measureCore } from "../core.js";
import { duration, randomChains, table, times } from "../figures.js";
import { against } from "../targets.js";
import { fastestOf } from "../timing.js";

export const title = "The exact MED against Monte Carlo";
export const programs = ["native", "wasm"];

/** Seconds for a call of the API. No design comes twice, since the core keeps the last few. */
async function measureCalls() {
  const medcal = await load();
  const [rounds, exactCalls, sampledCalls] = [10, 2000, 100];
  const designs = randomChains(32, 16, rounds * (exactCalls + sampledCalls));
  const metrics = ["med"];
  const exact = (design) => medcal.analyze(design, { metrics }).metrics.med.value;
  const sample = (design) =>
    medcal.simulate(design, { metrics, samples: 2 ** 16 }).metrics.med.value;
  let used = 0;
  const callOn = (count, call) => () => {
    for (let i = 0; i < count; i++) call(designs[used++]);
  };
  const seconds = fastestOf(rounds, {
    exact: callOn(exactCalls, exact),
    sample: callOn(sampledCalls, sample),
  });
  assert.equal(medcal.workDone().designsRead, designs.length);
  for (const design of designs.slice(0, 100))
    assert.ok(Math.abs(sample(design) / exact(design) - 1) < 0.05);
  return { exact: seconds.exact / exactCalls, sample: seconds.sample / sampledCalls };
}

export async function measure() {
  const core = measureCore("headline");
  const [engine, sliced, widest, plain] = ["engine", "sliced", "widest", "plain"].map((method) =>
    core.find(({ name }) => name === `headline/${method}`),
  );
  const calls = await measureCalls();
  const row = (what, ours, theirs) => [
    what,
    duration(ours),
    duration(theirs),
    times(theirs / ours),
  ];
  const others = table(
    ["Other comparisons", "Exact", "Monte Carlo", "Ratio"],
    [
      row(
        "Native, against bit slicing in this processor's widest SIMD",
        engine.native,
        widest.native,
      ),
      row("Through the API, against bit slicing in bare WebAssembly", calls.exact, sliced.wasm),
      row("Native, against a plain loop", engine.native, plain.native),
      row("WebAssembly, against a plain loop", engine.wasm, plain.wasm),
    ],
  );
  return {
    targets: [
      against("Native, against bit-sliced Monte Carlo", 300, engine.native, sliced.native),
      against("The same in WebAssembly", 300, engine.wasm, sliced.wasm),
      against(
        "Through the JavaScript API, `analyze` against `simulate`",
        50,
        calls.exact,
        calls.sample,
      ),
    ],
    text: `${others}

All at n = 32, m = 16, with 2^16 samples, on seeded random chains in which every output bit of every
table is a coin toss. The engine's time runs from a \`Design\` to a reduced fraction.

- **Bit-sliced Monte Carlo** (\`tests/bench/sliced_monte_carlo.cpp\`) is written for this one case. Random
  words from xorshift128+ are the bit planes of the m approximate bits, each stage runs as compiled
  gates, and Harley and Seal's method counts the ones. It has the engine's compiler options, and so
  128-bit SIMD. For the widest SIMD it alone is compiled with \`-march=native\`.
- **The plain loop** takes one sample at a time, with a look-up for each stage.
- **Through the API** every call has a new design, and most of its time goes to writing and parsing
  JSON. \`simulate\` is slower than the baseline, since it draws whole operands, turns them into planes
  and back, and gives an interval.`,
  };
}
