// Usage: npm run bench -- [FOLDER of netlists] [--adders N] [--write]
import { buildDist } from "./build.mjs";
import { buildNative, cmakeBuild } from "./cmake.mjs";
import { benchNeeds, install } from "./setup.mjs";
import { run } from "./shell.mjs";

install(benchNeeds);
buildNative();
cmakeBuild("wasm", { MEDCAL_BENCH: "ON" }, ["bench_wasm"]);
await buildDist();
run(process.execPath, ["tests/bench/run.js", ...process.argv.slice(2)]);
