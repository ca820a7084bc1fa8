// Each file in inputs/faults stands for one way of misreading or refusing a person's own file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseArgs } from "node:util";
import { load } from "medcal";
import { testFile } from "../support/project.js";

const medcal = await load();
const sample = (name) => readFileSync(testFile("inputs/faults", name));

/** The API's options for the command's flags, so that Yosys starts only once. */
function optionsOf(args) {
  const text = { type: "string" };
  const { values } = parseArgs({
    args,
    options: { m: text, n: text, hold: text, "carry-in": text },
  });
  const hold = values.hold && Object.fromEntries([values.hold.split("=")]);
  return { m: values.m, n: values.n, hold, carryIn: values["carry-in"] };
}

async function open(name, options) {
  const content = sample(name);
  return medcal.kindOf(content) === "verilog"
    ? medcal.openVerilog([{ name, content }], options)
    : medcal.open(content, options);
}

for (const { files, flags, command, expect, refuse } of JSON.parse(sample("expected.json"))) {
  test(`${files[0]} is ${[expect && "read right", refuse && "refused"].filter(Boolean).join(" or ")}`, async () => {
    const { design, error } = await open(files[0], optionsOf(flags)).catch((error) => ({ error }));
    if (error) return assert.ok(refuse && error.message.includes(refuse), error.message);
    assert.ok(expect, "it must be refused");
    // The design alone must say all that the reading decided.
    const { metrics } = medcal.analyze(JSON.stringify(design));
    for (const [metric, exact] of Object.entries(expect))
      assert.equal(metrics[metric].exact, exact, metric);
    if (command === "steps") assert.equal(medcal.steps(design, { count: 1 }).med.exact, expect.med);
  });
}
