import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { buildSync } from "esbuild";
import { load } from "medcal";
import { ama1, dist, root, scratchFolder, testFile } from "../support/project.js";
import { apiCalls, commandCalls } from "./calls/index.js";

const kinds = ["changes", "writes", "warns", "refuses"];
const entriesOf = (call) =>
  kinds.flatMap((kind) => Object.entries(call[kind] ?? {}).map((entry) => [kind, ...entry]));
const optionsTried = (call) => entriesOf(call).map(([, option]) => option);

let warnings = [];
const medcal = await load({ onWarning: (warning) => warnings.push(warning) });

test("each option of the API takes effect, warns or is refused", async () => {
  for (const call of apiCalls) {
    const run = async (more) => {
      warnings = [];
      const result = await medcal[call.method](...call.args, { ...call.options, ...more });
      return { result, warned: warnings.length > 0 };
    };
    const plain = await run({});
    assert.equal(plain.warned, false, `${call.method}: ${warnings}`);
    for (const [kind, option, value] of entriesOf(call)) {
      const place = `${call.method}, ${option}`;
      // An option that needs others changed with it gives them all.
      const outcome = run(value?.[option] === undefined ? { [option]: value } : value);
      if (kind === "refuses") await assert.rejects(outcome, { name: "MedcalError" }, place);
      else assert.equal((await outcome).warned, kind === "warns", `${place}: ${warnings}`);
      if (kind === "changes") assert.notDeepEqual((await outcome).result, plain.result, place);
    }
    if (call.options) await assert.rejects(run({ noSuchOption: 1 }), { code: "unknown-key" });
  }
});

test("the table has every command of the core, with an effect for each of its options", () => {
  for (const { name, options } of medcal.commands()) {
    const calls = apiCalls.filter((call) => [call.command].flat().includes(name));
    assert.ok(calls.length > 0, `${name} is missing`);
    const tried = calls.flatMap((call) => [
      ...Object.keys(call.changes ?? {}),
      ...(call.internal ?? []),
    ]);
    for (const option of options) assert.ok(tried.includes(option), `${name}: ${option}`);
  }
});

test("options that only JavaScript sees get a warning too", async () => {
  warnings = [];
  const own = await load({ worklimit: 5, onWarning: (warning) => warnings.push(warning) });
  own.add(ama1, { a: 1, b: 2 }, undefined, { carryIn: 1 });
  assert.deepEqual(warnings, [
    "The option worklimit does not apply here.",
    "The option carryIn does not apply here.",
  ]);
});

/** The command line's own table, without the engine behind it. */
async function commandTable() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "nothing.js"), "export default null;");
  const outfile = join(folder, "commands.mjs");
  buildSync({
    entryPoints: [join(root, "wasm/cli/commands/index.ts")],
    alias: Object.fromEntries(
      ["medcal:glue", "medcal:wasm", "xz-decompress"].map((name) => [
        name,
        join(folder, "nothing.js"),
      ]),
    ),
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  return (await import(outfile)).commands;
}

const folder = scratchFolder();
function scratchFile(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const samples = scratchFile("samples.csv", "x\n3\n9\n9\n14\n");
const words = scratchFile("words.csv", "x\n0x3\n0xFE\n");
const halfAdder = ".inputs x y\n.outputs s c\n.names x s\n1 1\n.names x y c\n11 1\n";
const withMode = ".inputs a b mode\n.outputs s c\n.names a b mode s\n101 1\n.names a b c\n11 1\n";
const table = readFileSync(testFile("inputs/tables/plain.csv"), "utf8");

/** For each shared option: its value, the file and other options that it needs, and the outcome. */
const shared = {
  m: { value: "3" },
  n: { value: "9" },
  encoding: { value: "signed" },
  columns: { value: "A,Cin,B,Sum,Cout", input: table, others: ["--m", "4", "--n", "8"] },
  port: { value: "sum=c", input: halfAdder, others: ["--m", "4", "--n", "8"] },
  hold: { value: "mode=1", input: withMode, others: ["--m", "4", "--n", "8", "--hold", "mode=0"] },
  top: { value: "adder", kind: "warns" },
  param: { value: "N=4", kind: "warns" },
  "carry-in": { value: "1" },
  a: { value: "0.25" },
  b: { value: "uniform:2:11" },
  pairs: { value: scratchFile("pairs.csv", "a,b\n3,4\n15,1\n7,7\n") },
  "sample-columns": {
    value: "count,value",
    others: ["--a", scratchFile("counted.csv", "value,count\n3,7\n9,1\n")],
  },
  base: { value: "16", others: ["--a", samples] },
  "twos-complement": { value: true, others: ["--encoding", "signed", "--a", words] },
  json: { value: true },
  format: { value: "csv" },
};

const ofSamples = ["b", "pairs", "sample-columns", "base", "twos-complement"];

const runs = new Map();
function run(args, input = "") {
  const key = JSON.stringify([args, input]);
  const start = () =>
    new Promise((resolve) => {
      const options = { cwd: testFile("inputs"), maxBuffer: 1 << 26 };
      const child = execFile(
        process.execPath,
        [join(dist, "cli.js"), ...args],
        options,
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
      child.stdin
        .on("error", () => {})
        .end(typeof input === "string" ? input : JSON.stringify(input));
    });
  if (!runs.has(key)) runs.set(key, start());
  return runs.get(key);
}

async function outcomeOf(args, input, option, value) {
  const plain = await run(args, input);
  const varied = await run([...args, `--${option}`, ...(value === true ? [] : [value])], input);
  assert.ok([0, 2].includes(varied.status), varied.stderr);
  if (varied.status === 2) return "refuses";
  if (/does not apply/.test(varied.stderr)) return "warns";
  if (varied.stdout !== plain.stdout) return "changes";
  if (/\.png$/.test(value) && existsSync(value)) return "writes";
  return varied.stderr === plain.stderr ? "is ignored" : "changes the notes";
}

const commands = await commandTable();

describe("each option of the command line takes effect, warns or is refused", {
  concurrency: 2,
}, () => {
  for (const call of commandCalls) {
    test(call.args.join(" "), async () => {
      const input = call.input ?? ama1;
      assert.equal((await run(call.args, input)).status, call.fails ? 2 : 0);
      for (const [kind, option, value] of entriesOf(call))
        assert.equal(await outcomeOf(call.args, input, option, value), kind, option);
      const { options } = commands.find(({ name }) => name === call.args[0]);
      for (const [option, use] of Object.entries(call.design ? shared : {})) {
        if (!(option in options) || optionsTried(call).includes(option)) continue;
        const args = [...call.args, ...(use.others ?? [])];
        const outcome = await outcomeOf(args, use.input ?? input, option, use.value);
        let expected = use.kind ?? "changes";
        if (call.needsIndependentBits && ofSamples.includes(option)) expected = "refuses";
        if (call.ignoresAdder && use.input) expected = "changes the notes";
        assert.equal(outcome, expected, option);
      }
    });
  }
});

test("the table has every option of every command", () => {
  for (const { name, options } of commands) {
    const calls = commandCalls.filter(({ args }) => args[0] === name);
    const tried = calls.flatMap((call) => [
      ...optionsTried(call),
      ...Object.keys(call.design ? shared : {}),
    ]);
    for (const option of Object.keys(options))
      assert.ok(tried.includes(option), `${name} --${option}`);
  }
});
