import assert from "node:assert/strict";
import { load } from "medcal";
import { randomChains } from "./figures.js";

const medOnly = { metrics: ["med"] };

function secondsEach(designs, call) {
  const start = performance.now();
  for (const design of designs) call(design);
  return (performance.now() - start) / 1000 / designs.length;
}

/** The engine and Monte Carlo through the API, with a new design for each call. */
export async function measureCalls() {
  const medcal = await load();
  const designs = randomChains(32, 16, 30_000);
  const sample = (design) =>
    medcal.simulate(design, { ...medOnly, samples: 2 ** 16 }).metrics.med.value;
  const exact = (design) => medcal.analyze(design, medOnly).metrics.med.value;
  const rounds = Array.from({ length: 6 }, (_, round) =>
    designs.slice(5000 * round, 5000 * (round + 1)),
  ).map((batch) => ({
    engine: secondsEach(batch, exact),
    monteCarlo: secondsEach(batch.slice(0, 100), sample),
  }));
  for (const design of designs.slice(0, 100))
    assert.ok(Math.abs(sample(design) / exact(design) - 1) < 0.05);
  const fastest = (method) => Math.min(...rounds.map((round) => round[method]));
  return { engine: fastest("engine"), monteCarlo: fastest("monteCarlo") };
}

/** The slowest of several steps of m = 20 traces, each asked of an engine that has not seen the design. */
export async function measureSteps() {
  let [seconds, bytes] = [0, 0];
  for (const k of [1, 2, 4, 5]) {
    for (const [index, chain] of randomChains(20, 20, 3).entries()) {
      const medcal = await load();
      const { design } = medcal.regroup(chain, { k });
      const last = medcal.describe(design).steps.count;
      const iteration = Math.ceil((last * (index + 1)) / 3);
      seconds = Math.max(
        seconds,
        secondsEach([design], () => medcal.stepDetail(design, { iteration })),
      );
      bytes = Math.max(bytes, medcal.heapBytes());
      assert.equal(
        medcal.stepTable(design, { count: 0 }).med.exact,
        medcal.analyze(design, medOnly).metrics.med.exact,
      );
    }
  }
  return { seconds, bytes };
}

/** How much the heap grows over 100,000 calls, a tenth of them refused. */
export async function measureHeapGrowth() {
  const medcal = await load();
  const designs = randomChains(32, 16, 1000).map((design, i) =>
    i % 10 === 0 ? { ...design, n: 3 } : design,
  );
  const round = () => {
    for (const design of designs) {
      if (design.n === 3) assert.throws(() => medcal.analyze(design));
      else medcal.analyze(design);
    }
  };
  round();
  const warm = medcal.heapBytes();
  for (let i = 0; i < 100; i++) round();
  return medcal.heapBytes() - warm;
}
