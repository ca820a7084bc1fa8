// Usage: npm test [-- STAGE...]. Without a stage it runs them all.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildDist } from "./build.mjs";
import { buildNative, buildSanitized, cmakeBuild } from "./cmake.mjs";
import { fuzz, fuzzTargets } from "./fuzz.mjs";
import { checkStyle, tidy } from "./lint.mjs";
import { install, testNeeds } from "./setup.mjs";
import { fail, root, run } from "./shell.mjs";

/** @type {Promise<void> | undefined} */
let built;

/** @param {string} folder */
async function nodeTests(folder) {
  built ??= buildDist();
  await built;
  const files = readdirSync(join(root, "tests", folder)).filter((file) =>
    file.endsWith(".test.js"),
  );
  // One file at a time: packing the package rebuilds dist/, and browsers want the cores.
  run(process.execPath, [
    "--test",
    "--test-concurrency=1",
    "--test-reporter=spec",
    ...files.map((file) => join("tests", folder, file)),
  ]);
}

/** @type {Record<string, () => unknown>} */
const stages = {
  style: checkStyle,
  native() {
    buildSanitized(["core_tests"]);
    run("build/sanitize/tests/core/core_tests", ["--gtest_brief=1"]);
  },
  wasm() {
    cmakeBuild("wasm", { MEDCAL_TESTS: "ON" }, ["core_tests"]);
    run(process.execPath, ["build/wasm/tests/core/core_tests.cjs", "--gtest_brief=1"]);
  },
  fuzz() {
    buildSanitized(["fuzzers"]);
    for (const target of fuzzTargets) fuzz(target, "-runs=5000");
  },
  api: () => nodeTests("api"),
  browser: () => nodeTests("browser"),
  consumers() {
    buildNative();
    return nodeTests("consumers");
  },
  tidy,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(stages);
const unknown = chosen.find((name) => !Object.hasOwn(stages, name));
if (unknown)
  fail(`There is no stage "${unknown}". The stages are ${Object.keys(stages).join(", ")}.`);
install(testNeeds);
for (const name of chosen) {
  console.log(`\n== ${name}`);
  await stages[name]?.();
}
console.log(`\nAll passed: ${chosen.join(", ")}.`);
