import assert from "node:assert/strict";
import { load } from "medcal";
import { duration, randomChains, rounded } from "../figures.js";
import { cpuSeconds } from "../timing.js";

export const title = "Memory";

/** The slowest of several steps of m = 20 traces, each asked of an engine that has not seen the design. */
async function longTraces() {
  let [seconds, bytes] = [0, 0];
  for (const k of [1, 2, 4, 5]) {
    for (const [index, chain] of randomChains(20, 20, 3).entries()) {
      const medcal = await load();
      const { design } = medcal.regroup(chain, { k });
      const iteration = Math.ceil((medcal.describe(design).steps.count * (index + 1)) / 3);
      seconds = Math.max(
        seconds,
        cpuSeconds(() => medcal.stepDetail(design, { iteration })),
      );
      bytes = Math.max(bytes, medcal.heapBytes());
      assert.equal(
        medcal.stepTable(design, { count: 0 }).med.exact,
        medcal.analyze(design, { metrics: ["med"] }).metrics.med.exact,
      );
    }
  }
  return {
    work: "A step of a new m = 20 trace in WebAssembly, slowest of 12 (k = 1, 2, 4, 5)",
    goal: "≤ 200 ms, 256 MB",
    measured: duration(seconds),
    detail: `heap ${rounded(bytes / 1e6)} MB`,
    met: seconds <= 0.2 && bytes <= 256e6,
  };
}

async function heapGrowth() {
  const medcal = await load();
  const designs = randomChains(32, 16, 1000);
  const round = () => {
    for (const [i, design] of designs.entries()) {
      if (i % 10 === 0) assert.throws(() => medcal.analyze({ ...design, n: 3 }));
      else medcal.analyze(design);
    }
  };
  round();
  const warm = medcal.heapBytesInUse();
  for (let i = 0; i < 100; i++) round();
  const growth = medcal.heapBytesInUse() - warm;
  return {
    work: "Growth of the bytes in use over 100,000 calls, a tenth refused",
    goal: "< 1,000 bytes",
    measured: `${rounded(growth)} bytes`,
    detail: "after 1,000 to warm up",
    met: growth < 1000,
  };
}

export async function measure() {
  return {
    targets: [await longTraces(), await heapGrowth()],
    text: `The bytes in use are the allocator's own count. They can move a little with no leak, since it rounds
a block up rather than leave a sliver free.`,
  };
}
