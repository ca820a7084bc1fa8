import assert from "node:assert/strict";
import { join } from "node:path";
import { root, succeed } from "../support/project.js";

const built = (folder, name) => join(root, "build", folder, "tests/bench", name);
const linesOf = (text) => text.trim().split("\n");

/** Each workload's seconds for one design: natively, in WebAssembly and with BuDDy. */
export function measureCore(suite, folder) {
  const extra = folder ? [suite, folder] : [suite];
  const options = [
    "--benchmark_format=json",
    "--benchmark_min_time=0.02",
    "--benchmark_repetitions=9",
    "--benchmark_enable_random_interleaving=true",
  ];
  const { benchmarks } = JSON.parse(
    succeed(built("native", "bench_native"), [...options, ...extra]),
  );
  // Other load on the machine only ever adds time, so each method's fastest round counts.
  const rounds = benchmarks
    .filter((run) => run.run_type === "iteration")
    .sort((x, y) => x.real_time - y.real_time);
  const find = (name) => rounds.find((run) => run.run_name.replace(/\/iterations:.*/, "") === name);
  const wasm = new Map(
    linesOf(succeed(process.execPath, [built("wasm", "bench_wasm.cjs"), ...extra])).map((line) => {
      const [name, nanoseconds, med] = line.split("\t");
      assert.equal(med, find(name).label, `WebAssembly and native code disagree on ${name}`);
      return [name, nanoseconds / 1e9];
    }),
  );
  const nativeOnly = rounds.map((run) => run.run_name).filter((name) => !name.startsWith("buddy/"));
  return [...new Set([...wasm.keys(), ...nativeOnly])].map((name) => ({
    name,
    native: find(name).real_time / 1e9,
    wasm: wasm.get(name),
    buddy: find(`buddy/${name}`)?.real_time / 1e9,
  }));
}

/** The peak heap bytes of one MED, by m. */
export const measureMemory = () =>
  Object.fromEntries(
    linesOf(succeed(built("native", "bench_memory"), [])).map((line) => line.split("\t")),
  );

export const repeatPaper = (adders) =>
  linesOf(succeed(built("native", "bench_paper"), [String(adders)])).map((line) =>
    JSON.parse(line),
  );
