// Usage: npm run fuzz -- [SECONDS for each target] [TARGET...]
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSanitized } from "./cmake.mjs";
import { install, stageNeeds } from "./setup.mjs";
import { root, runOnAllCores } from "./shell.mjs";

const fuzzTargets = readdirSync(join(root, "tests/fuzz")).flatMap(
  (file) => file.match(/^\w+(?=\.cpp$)/) ?? [],
);

/**
 * Prepares a run of one target from the sample files, with a fixed seed.
 * @param {string} target
 * @param {string} length libFuzzer's option for how long to run
 */
function fuzzJob(target, length) {
  const corpus = join(root, "build/corpus", target);
  rmSync(corpus, { recursive: true, force: true });
  mkdirSync(corpus, { recursive: true });
  for (const folder of ["fuzz/seeds", "inputs"])
    cpSync(join(root, "tests", folder), corpus, { recursive: true });
  for (const cases of target === "design" ? ["families", "operands"] : []) {
    for (const [index, { design }] of JSON.parse(
      readFileSync(join(root, `tests/cases/${cases}.json`), "utf8"),
    ).entries()) {
      writeFileSync(join(corpus, `${cases}-${index}`), JSON.stringify(design));
    }
  }
  const options = [
    length,
    "-seed=1",
    "-max_len=2048",
    "-timeout=25",
    "-verbosity=0",
    "-print_funcs=0",
    "-print_final_stats=1",
    "-artifact_prefix=build/",
  ];
  return {
    command: join(root, "build/sanitize/tests/fuzz", `fuzz_${target}`),
    args: [...options, "-dict=tests/fuzz/words.dict", corpus],
  };
}

/**
 * Builds the targets, and runs one on each core.
 * @param {string} length libFuzzer's option for how long to run
 */
export function fuzz(length, targets = fuzzTargets) {
  buildSanitized(["fuzzers"]);
  return runOnAllCores(targets.map((target) => fuzzJob(target, length)));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [seconds = "300", ...chosen] = process.argv.slice(2);
  install(stageNeeds.fuzz);
  await fuzz(`-max_total_time=${seconds}`, chosen.length > 0 ? chosen : fuzzTargets);
}
