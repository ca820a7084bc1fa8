import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "medcal";
import { medcal as command } from "../support/cli.js";
import { ama1, loa, paperExample, readJson } from "../support/project.js";

const medcal = await load({ onWarning() {} });
const cases = readJson("cases/linear-steps.json");
const linear = (design, options) => medcal.steps(design, { method: "linear", ...options });
const chainOf = (m, inputs) => ({ adder: { ...ama1.adder, m }, inputs });

test("the linear method gives the reference tables, and ends with the MED", () => {
  for (const { design, expect } of cases) {
    const { stages, med } = linear(design);
    assert.deepEqual(stages, expect.stages);
    assert.equal(med.exact, medcal.simulate(design, { exhaustive: true }).metrics.med.exact);
    assert.deepEqual(linear(design, { from: 1, count: 1 }).stages, expect.stages.slice(1, 2));
  }
  // The paper's totals over its 16 operand pairs.
  assert.deepEqual(linear(paperExample).terms, { "00": "1/8", "01": "3/4", 10: "0", 11: "5/8" });
  assert.equal(linear(loa(500), { count: 0 }).med.exact, `${3n * 2n ** 499n - 1n}/8`);
});

test("the widest chain comes in windows, and the advice on a larger one holds", () => {
  const widest = chainOf(4096);
  const { stages, med } = linear(widest, { from: 4095, count: 5 });
  assert.deepEqual(
    stages.map(({ stage }) => stage),
    [4095],
  );
  assert.equal(med.exact, medcal.analyze(widest, { metrics: ["med"] }).metrics.med.exact);
  for (const ask of [linear, (design) => linear(design, { format: "csv" })])
    assert.throws(() => ask(widest), { code: "limit", message: /up to \d+ at a time with --from/ });
  assert.throws(() => medcal.steps(widest), { code: "limit", message: /--method linear/ });
});

test("a description says which methods apply", () => {
  const counts = (design) => {
    const { steps, linearSteps } = medcal.describe(design);
    return [steps.count, linearSteps.count];
  };
  assert.deepEqual(counts(paperExample), [20, 2]);
  assert.deepEqual(counts(chainOf(21)), [undefined, 21]);
  assert.deepEqual(counts(chainOf(4, { carryIn: 0.5 })), [undefined, 4]);
  assert.deepEqual(counts({ ...chainOf(4), encoding: "signed" }), [undefined, undefined]);
});

test("neither method takes operands whose bits depend on each other", () => {
  for (const inputs of [
    { a: { uniform: [0, 9] } },
    {
      pairs: [
        [1, 2],
        [3, 3],
      ],
    },
  ]) {
    for (const method of ["med-cal", "linear"])
      assert.throws(() => medcal.steps({ ...ama1, inputs }, { method }), {
        code: "no-steps",
        message: /steps need independent bits/,
      });
  }
});

test("options take effect, warn or are refused", () => {
  assert.deepEqual(medcal.steps(ama1, { method: "med-cal" }), medcal.steps(ama1));
  assert.equal(linear(ama1, { fromRow: 1, rows: 2 }).warnings.length, 2);
  for (const [options, path] of [
    [{ method: "quadratic" }, "method"],
    [{ method: 1 }, "method"],
    [{ from: 4 }, "from"],
    [{ from: -1 }, "from"],
    [{ count: -1 }, "count"],
  ])
    assert.throws(() => linear(ama1, options), { path });
  for (const wrong of [{ stage: 4 }, { pair: "02" }, { entry: "size" }])
    assert.throws(() => medcal.linearDetail(ama1, { stage: 0, ...wrong }), {
      path: Object.keys(wrong)[0],
    });
});

test("the working of every share comes to its value", () => {
  const evaluated = (text) =>
    Function(`return ${text.replaceAll("×", "*").replaceAll("−", "-").replaceAll(",", "")}`)();
  let checked = 0;
  for (const { design, expect } of cases) {
    for (const { stage, pairs } of expect.stages) {
      for (const [pair, sums] of Object.entries(pairs)) {
        for (const [entry, exact] of Object.entries(sums)) {
          const { shares, sentence, example } = medcal.linearDetail(design, { stage, pair, entry });
          const total = shares.reduce((sum, { working }) => sum + evaluated(working), 0);
          assert.ok(Math.abs(total - evaluated(exact)) < 1e-4, sentence);
          assert.ok(sentence.includes(shares[example]?.working ?? "No input leads"), sentence);
          checked += shares.length;
        }
      }
    }
  }
  assert.ok(checked > 200);
});

test("every format holds the exact numbers, however long", () => {
  for (const design of [cases[2].design, chainOf(150, { a: 0.3 })]) {
    const last = medcal.describe(design).linearSteps.count - 1;
    const { stages, med } = linear(design, { from: last });
    for (const format of ["text", "markdown", "latex", "csv", "html"]) {
      const text = medcal.format("steps", design, { method: "linear", from: last, format });
      const unbroken = text.replaceAll(" \\\\\n &  &  &  & ", "");
      for (const exact of [stages[0].pairs["00"].distance, med.exact])
        assert.ok(unbroken.includes(exact), `${format}: ${exact}`);
    }
  }
});

test("the command shows the linear method, with the HMATs' sums where MED_Cal applies", () => {
  const flags = ["steps", "-", "--method", "linear"];
  const { lines } = command([...flags, "--from", "1", "--json"], cases[2].design);
  assert.deepEqual(lines[0].stages, cases[2].expect.stages.slice(1));
  const { stdout, stderr } = command([...flags, "--rows", "3"], paperExample);
  assert.match(stdout, /^1 +HMAT11 +4 +6 +-6 +10 +16$/m);
  assert.match(stderr, /rows/);
});
