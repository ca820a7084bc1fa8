import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "medcal";
import { duration, randomChains, table, times } from "../figures.js";
import { against } from "../targets.js";
import { fastestOf } from "../timing.js";

export const title = "Simulation";

const everyInput = { exhaustive: true, metrics: ["med"] };
const [chain] = randomChains(12, 12, 1);
const adders = [
  ["a random chain", chain],
  ["AMA1 in 4 bits", { n: 12, adder: { type: "chain", m: 4, cells: ["AMA1"] } }],
  ["LOA (m = 6)", { n: 12, adder: { type: "LOA", m: 6 } }],
  ["ACA-I (q = 4)", { n: 12, adder: { type: "ACA-I", q: 4 } }],
];
const runs = [
  ...adders.map(([name, design]) => [`Exhaustive MED at n = 12, ${name}`, design, everyInput]),
  ["Exhaustive, every metric at n = 12, a random chain", chain, { exhaustive: true }],
  [
    "Monte Carlo MED at n = 32, m = 16, 2^20 samples",
    randomChains(32, 16, 1)[0],
    { samples: 2 ** 20, metrics: ["med"] },
  ],
];

export async function measure({ release }) {
  const medcal = await load();
  const earlier =
    release && (await (await import(pathToFileURL(join(release, "index.js")))).load());
  const results = runs.map(([work, design, options]) => {
    const med = (engine) => engine.simulate(design, options).metrics.med.exact;
    if (options.exhaustive) assert.equal(med(medcal), medcal.analyze(design).metrics.med.exact);
    const seconds = fastestOf(4, { now: () => med(medcal), old: () => earlier && med(earlier) });
    return { work, hasGoal: Boolean(earlier) && options === everyInput, ...seconds };
  });
  const others = table(
    ["Work", "Time", ...(earlier ? ["Speed-up"] : [])],
    results
      .filter(({ hasGoal }) => !hasGoal)
      .map(({ work, now, old }) => [work, duration(now), ...(earlier ? [times(old / now)] : [])]),
  );
  return {
    targets: results
      .filter(({ hasGoal }) => hasGoal)
      .map(({ work, now, old }) => against(work, 10, now, old)),
    text: `${others}

Through the JavaScript API${earlier ? `, against release ${earlier.version} in the same process` : ""}. Exhaustive simulation counts
the errors in their bit planes. For MRED, and where the values of b differ in weight, it has to take
them one by one.`,
  };
}
