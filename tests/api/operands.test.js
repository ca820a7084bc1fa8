import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "medcal";
import { medcal as command } from "../support/cli.js";
import { assertMetrics, loa, readJson, scratchFolder } from "../support/project.js";

const medcal = await load();
const folder = scratchFolder();
function saved(name, rows) {
  writeFileSync(join(folder, name), rows.join("\r\n"));
  return join(folder, name);
}
const specOf = (operand, name) =>
  operand.uniform
    ? `uniform:${operand.uniform.join(":")}`
    : operand.normal
      ? `normal:${operand.normal.mean}:${operand.normal.sd}`
      : saved(`${name}.csv`, ["value,count", ...operand.histogram]);

test("the command takes every reference case's operands as options and files", () => {
  for (const { design, expect, name } of readJson("cases/real-operands.json")) {
    const { inputs, ...adder } = design;
    const options = inputs.pairs
      ? [
          "--pairs",
          saved("pairs.csv", [
            "a,b,count",
            ...inputs.pairs.map(([a, b, count = 1]) => [a, b, count]),
          ]),
        ]
      : ["--a", specOf(inputs.a, "a"), "--b", specOf(inputs.b, "b")];
    if (inputs.carryIn) options.push("--carry-in", `${inputs.carryIn}`);
    const { lines, stderr } = command(["analyze", "-", "--json", ...options], adder);
    assertMetrics(lines[0].metrics ?? assert.fail(stderr), expect, name);
  }
});

test("a refusal names the file of samples, its line and the width that it needs", () => {
  const file = saved("wide.csv", ["x", 3, 300]);
  const { status, stderr } = command(["analyze", "-", "--a", file], loa(4));
  assert.equal(status, 2);
  assert.match(stderr, /^medcal: \S+wide.csv: line 3: .*9 bits/);
  for (const [options, cause] of [
    [["--a", "uniform:0:256"], /inputs.a.uniform\[1\]: 256 needs 9 bits/],
    [["--b", "normal:5"], /--b: "normal:5" must be normal:MEAN:SD/],
    [["--a", "1.5"], /--a: a chance lies from 0 to 1/],
    [["--a", "0.5", "--pairs", file], /in place of both/],
  ]) {
    for (const name of ["analyze", "design"])
      assert.match(command([name, "-", ...options], loa(4)).stderr, cause);
  }
});

test("steps say that they need independent bits", () => {
  const { stderr } = command(["steps", "-", "--a", "uniform:0:9"], loa(4));
  assert.match(stderr, /independent/);
});

test("a sweep keeps to the widths that hold the data", () => {
  const design = { adder: { type: "LOA", m: 6 }, inputs: { pairs: [[40, 40]] } };
  const { points } = medcal.sweep(design, { metric: "med", upTo: 8 });
  // 40 + 40 is 80. LOA gives 40, and carries 64 on top where bit 5 is its highest.
  assert.deepEqual(
    points.map(({ m, exact }) => [m, exact]),
    [
      [6, "24"],
      [7, "40"],
      [8, "40"],
    ],
  );
});

test("a design with samples may be larger than any other, and comes back whole", () => {
  const pairs = Array.from({ length: 600_000 }, (_, i) => [1_000_000 + i, 2_000_000 - i]);
  const text = JSON.stringify({ n: 24, adder: { type: "TRUNC", m: 1 }, inputs: { pairs } });
  assert.ok(text.length > medcal.list().limits.fileBytes);
  const { design } = medcal.open(text);
  assert.deepEqual(design.inputs.pairs.at(-1), pairs.at(-1));
  // Every other pair is odd and odd, and loses 2.
  assert.equal(medcal.analyze(text, { metrics: ["med"] }).metrics.med.exact, "1");
});

test("bits that are certain add no inputs, however wide the adder", () => {
  const values = [3n, 2n ** 40n + 6n, 2n ** 69n + 13n];
  // b is 4 or, with the chance 1/4, 6.
  const inputs = { a: { histogram: values.map((value) => [`${value}`, 1]) }, b: [0, "1/4", 1, 0] };
  const design = { n: 70, adder: { type: "LOAWA", m: 66 }, inputs };
  // The error is a AND b: 0, 4 and 4 with b = 4, and 2, 6 and 4 with b = 6.
  assert.equal(medcal.analyze(design).metrics.med.exact, "3");
  assert.equal(medcal.simulate(design, { exhaustive: true }).metrics.med.exact, "3");
});
