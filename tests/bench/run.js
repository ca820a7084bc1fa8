// Prints the benchmark's tables. With --write, it also puts them and the plots into docs/.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { localTool } from "../../scripts/shell.mjs";
import { dist, root, succeed } from "../support/project.js";
import { measureCalls, measureHeapGrowth, measureSteps } from "./api.js";
import { measureCore, measureMemory, repeatPaper } from "./core.js";
import { duration, median, rounded, table, times } from "./figures.js";
import { measurePage } from "./page.js";
import { errorPlot, speedUpPlot } from "./plots.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" }, adders: { type: "string", default: "5000" } },
});
const folder = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);

function step(what, measure) {
  console.error(`Measuring ${what}…`);
  return measure();
}

const core = step("the core, natively and in WebAssembly, and BuDDy", () => measureCore(folder));
const memory = step("memory", measureMemory);
const calls = await step("the JavaScript API", measureCalls);
const steps = await step("m = 20 traces", measureSteps);
const growth = await step("the heap over 100,000 calls", measureHeapGrowth);
const page = await step("the page", measurePage);
const paper = step(`the paper's experiment on ${flags.adders} adders a setting`, () =>
  repeatPaper(flags.adders),
);

const named = (name) => core.find((workload) => workload.name === name);
const group = (...kinds) => core.filter(({ name }) => kinds.includes(name.split("/")[0]));
const verdict = (met) => (met ? "met" : "**missed**");
const atLeast = (work, target, ratio, detail) => [
  work,
  `≥ ${rounded(target)}×`,
  `**${times(ratio)}**`,
  detail,
  verdict(ratio >= target),
];
const atMost = (work, target, ratio, detail) => [
  work,
  `≤ ${target}×`,
  `**${times(ratio)}**`,
  detail,
  verdict(ratio <= target),
];
const against = (work, target, ours, theirs) =>
  atLeast(work, target, theirs / ours, `${duration(ours)} against ${duration(theirs)}`);

function medianAgainstBuddy(work, workloads) {
  const ratios = workloads.map(({ buddy, native }) => buddy / native);
  return atLeast(
    `${work} against BuDDy, median of ${ratios.length}`,
    2,
    median(ratios),
    `from ${times(Math.min(...ratios))} to ${times(Math.max(...ratios))}`,
  );
}

function editRow([m, seconds]) {
  const middle = median(seconds);
  return [
    `All metrics at n = m = ${m}, edit to painted page, median of ${seconds.length}`,
    "≤ 50 ms",
    `**${duration(middle)}**`,
    `slowest ${duration(Math.max(...seconds))}`,
    verdict(middle <= 0.05),
  ];
}

const [engine, monteCarlo, short, long] = [
  "headline/engine",
  "headline/monte-carlo",
  "growth/100",
  "growth/1000",
].map(named);
const slowdowns = core.map(({ wasm, native }) => wasm / native);
const size = gzipSync(readFileSync(join(dist, "embed.js"))).length / 1000;
const version = (command) => succeed(command, ["--version"]).match(/\d+\.\d+\.\d+/)[0];

/** The figures that the paper states, by n, the samples' exponent and m. */
const published = {
  "16,16,12": "25×; median 4, greatest 23",
  "32,16,16": "2×; median 35, greatest 80",
  "32,20,16": "34×; median 16.21, greatest 45",
};

const sections = {
  machine: `${cpus()[0].model.trim()}, ${availableParallelism()} cores; GCC ${version("g++")}, Emscripten ${version("emcc")}, Node ${process.versions.node}, Chromium ${page.version}.`,
  targets: table(
    ["Work", "Target", "Measured", "Detail", "Result"],
    [
      against(
        "MED at n = 32, m = 16 against Monte Carlo with 2^16 samples, native",
        1000,
        engine.native,
        monteCarlo.native,
      ),
      against("The same in WebAssembly", 1000, engine.wasm, monteCarlo.wasm),
      against(
        "The same through the JavaScript API, a new design each call",
        50,
        calls.engine,
        calls.monteCarlo,
      ),
      ...group("chain").map(({ name, native, buddy }) =>
        against(`MED of chains at m = ${name.split("/")[1]} against BuDDy`, 200, native, buddy),
      ),
      medianAgainstBuddy(
        folder ? "The folder's netlists" : "Generated netlists",
        group(folder ? "netlist" : "generated"),
      ),
      medianAgainstBuddy("64-bit block adders", group("block")),
      atMost(
        `WebAssembly's time over native, slowest of ${core.length} workloads`,
        2,
        Math.max(...slowdowns),
        `median ${times(median(slowdowns))}`,
      ),
      atMost(
        "Time from m = 100 to m = 1,000",
        100,
        long.native / short.native,
        `${duration(short.native)} to ${duration(long.native)}`,
      ),
      atMost(
        "Peak memory from m = 100 to m = 1,000",
        10,
        memory[1000] / memory[100],
        `${rounded(memory[100] / 1000)} KB to ${rounded(memory[1000] / 1000)} KB`,
      ),
      ...Object.entries(page.edits).map(editRow),
      [
        "A step of a new m = 20 trace in WebAssembly, slowest of 12 (k = 1, 2, 4, 5)",
        "≤ 200 ms, 256 MB",
        `**${duration(steps.seconds)}**`,
        `heap ${rounded(steps.bytes / 1e6)} MB`,
        verdict(steps.seconds <= 0.2 && steps.bytes <= 256e6),
      ],
      [
        "Heap growth over 100,000 calls, a tenth refused",
        "none",
        `**${growth} bytes**`,
        "after 1,000 to warm up",
        verdict(growth === 0),
      ],
      [
        "`embed.js`, gzipped",
        "≤ 450 KB; aim 300",
        `**${rounded(size)} KB**`,
        "",
        size <= 300 || size > 450 ? verdict(size <= 300) : "limit met, **aim missed**",
      ],
    ],
  ),
  circuits: table(
    ["Circuit", "medcal", "BuDDy", "Ratio", "WebAssembly"],
    group("block", "generated", "netlist").map(({ name, native, buddy, wasm }) => [
      name.split("/")[1].replace(/_err_.*/, ""),
      duration(native),
      duration(buddy),
      times(buddy / native),
      duration(wasm),
    ]),
  ),
  paper: table(
    [
      "n",
      "Samples",
      "m",
      "Monte Carlo",
      "MED_Cal's speed-up",
      "Engine's speed-up",
      "Median error",
      "Greatest error",
      "The paper's MED_Cal and errors",
    ],
    paper.map((row) => [
      row.n,
      `2^${row.sampleBits}`,
      row.m,
      duration(row.monteCarlo),
      times(row.monteCarlo / row.medCal),
      times(row.monteCarlo / row.engine),
      rounded(row.errorQuartiles[2]),
      rounded(row.errorQuartiles[4]),
      published[[row.n, row.sampleBits, row.m]] ?? "",
    ]),
  ),
};
console.log(`\n${Object.values(sections).join("\n\n")}`);

if (flags.write) {
  const file = join(root, "docs/performance.md");
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace(
      /<!-- (\w+) -->\n.*?<!-- end -->/gs,
      (_, name) => `<!-- ${name} -->\n${sections[name]}\n<!-- end -->`,
    ),
  );
  succeed(localTool("biome"), ["format", "--write", file], { cwd: root });
  writeFileSync(join(root, "docs/images/speed-up.svg"), speedUpPlot(paper));
  writeFileSync(join(root, "docs/images/monte-carlo-error.svg"), errorPlot(paper));
}
