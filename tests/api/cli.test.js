import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { medcal } from "../support/cli.js";
import {
  ama1,
  ama1Med,
  assertMetrics,
  loa,
  paperExample,
  readJson,
  root,
  scratchFolder,
  succeed,
} from "../support/project.js";

test("every sample file gives its expected metrics", () => {
  const entries = readJson("inputs/expected.json");
  for (const group of [
    entries.filter(({ flags }) => flags),
    entries.filter(({ flags }) => !flags),
  ]) {
    const { status, lines } = medcal([
      "analyze",
      ...group.map(({ file }) => file),
      ...(group[0].flags ?? []),
      "--json",
    ]);
    assert.deepEqual([status, lines.length], [0, group.length]);
    for (const [index, { file, expect }] of group.entries())
      assertMetrics(lines[index].metrics, expect, file);
  }
});

test("results and failures come one a line, in order, with status 2", () => {
  const { status, lines, stderr } = medcal(
    ["analyze", "tables-refused/not-a-bit.csv", "-", "absent.json", "--metrics", "med", "--json"],
    loa(4),
  );
  assert.equal(status, 2);
  assert.deepEqual(
    lines.map((line) => line.error?.code ?? line.metrics.med.exact),
    ["bad-table", "23/8", "bad-file"],
  );
  assert.equal(lines[0].error.line, 6);
  assert.match(stderr, /not-a-bit.csv: line 6: .*\n.*absent.json: there is no such file/);
});

test("each command prints for people and as JSON", () => {
  for (const [args, text, check] of [
    [["analyze"], /MED +1.5 +3\/2/, (json) => json.metrics.wce.exact === "4"],
    [
      ["steps", "--from", "6", "--count", "1"],
      /24\/16 = 3\/2/,
      (json) => json.steps[0].diff === -2 && json.iterations === 20,
    ],
    [["distribution"], /-4 +0.125 +1\/8/, (json) => json.pmf["-1"] === "1/4"],
    [["tail", "--above", "2"], /0.25 +1\/4/, (json) => json.exact === "1/4"],
    [
      ["simulate", "--exhaustive"],
      /16 inputs[\s\S]*3\/2/,
      (json) => json.metrics.er.exact === "3/4",
    ],
    [
      ["simulate", "--samples", "500", "--seed", "3"],
      /95% from/,
      (json) => json.metrics.med.interval.length === 2,
    ],
    [
      ["add", "-2", "-1", "--encoding", "signed"],
      /Exact result +101 +-3/,
      (json) => json.exact.value === "-3",
    ],
    [["design", "--n", "5"], /"n": 5/, (json) => json.n === 5],
  ]) {
    const [command, ...rest] = args;
    assert.match(medcal([command, "-", ...rest], paperExample).stdout, text);
    assert.ok(check(medcal([command, "-", ...rest, "--json"], paperExample).lines[0]), command);
  }
  assert.match(medcal(["list"]).stdout, /AMA1 +01000001 +00110111[\s\S]*M-HERLOA/);
  assert.equal(
    medcal(["--version"]).stdout.trim(),
    JSON.parse(readFileSync(join(root, "package.json"))).version,
  );
  assert.match(medcal(["--help"]).stdout, /medcal tail FILE --above T/);
});

test("columns can be named, and several files make one comparison", () => {
  const named = medcal([
    "analyze",
    "tables-refused/no-header.csv",
    "--columns",
    "A,B,Cin,Sum,Cout",
    "--m",
    "4",
    "--json",
  ]);
  assert.equal(named.lines[0].metrics.med.exact, ama1Med);
  const { stdout } = medcal(
    ["analyze", "tables/plain.csv", "-", "--m", "4", "--metrics", "med", "--format", "csv"],
    { name: "LOA", ...loa(4) },
  );
  assert.equal(
    stdout,
    `Design,n,MED,MED exact\nplain.csv,4,2.4453125,${ama1Med}\nLOA,8,2.875,23/8\n`,
  );
});

test("wrong usage is refused with its cause", () => {
  for (const [args, message] of [
    [[], /name a command/],
    [["analyse", "-"], /unknown command "analyse"/],
    [["analyze"], /needs a FILE/],
    [["analyze", "-", "--fast"], /--fast/],
    [["analyze", "-", "--above", "1"], /--above does not apply/],
    [["analyze", "-", "--m", "2.5"], /m: "2.5" is not a whole number/],
    [["tail", "-"], /--above/],
    [["steps", "-", "--format", "pdf"], /unknown format "pdf"/],
    [["add", "-", "256", "0"], /a: is out of range/],
  ]) {
    const { status, stdout, stderr } = medcal(args, ama1);
    assert.deepEqual([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, message);
  }
});

test("every LaTeX export compiles, with a hostile name as text", () => {
  const folder = scratchFolder();
  const name = "\\input{/etc/passwd} 5% $a_b^^41 & #1 ~ é 中 [x]";
  for (const [args, design, expected] of [
    [["steps", "-"], paperExample, /24\/16 = 3\/2/],
    [["steps", "-", "--from", "80"], { adder: { ...ama1.adder, m: 6 } }, /5 of 84 iterations/],
    [["analyze", "-"], loa(128), /WCE/],
    [["analyze", "-", "tables/plain.csv"], loa(4), /2\.875/],
  ]) {
    writeFileSync(
      join(folder, "out.tex"),
      medcal([...args, "--format", "latex"], { ...design, name }).stdout,
    );
    succeed("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "out.tex"], { cwd: folder });
    const text = succeed("pdftotext", ["-layout", "out.pdf", "-"], { cwd: folder });
    assert.match(text, expected);
    assert.match(text, /input\{\/etc\/passwd\}\s+5%/);
  }
});
