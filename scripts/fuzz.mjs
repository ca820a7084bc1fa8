// Usage: npm run fuzz -- [SECONDS for each target] [TARGET...]
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSanitized } from "./cmake.mjs";
import { install, testNeeds } from "./setup.mjs";
import { root, run } from "./shell.mjs";

export const fuzzTargets = readdirSync(join(root, "tests/fuzz")).flatMap(
  (file) => file.match(/^\w+(?=\.cpp$)/) ?? [],
);

/**
 * Runs one target from the sample files, with a fixed seed.
 * @param {string} target
 * @param {string} length libFuzzer's option for how long to run
 */
export function fuzz(target, length) {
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
  run(join(root, "build/sanitize/tests/fuzz", `fuzz_${target}`), [
    ...options,
    "-dict=tests/fuzz/words.dict",
    corpus,
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [seconds = "300", ...chosen] = process.argv.slice(2);
  install(testNeeds);
  buildSanitized(["fuzzers"]);
  for (const target of chosen.length > 0 ? chosen : fuzzTargets)
    fuzz(target, `-max_total_time=${seconds}`);
}
