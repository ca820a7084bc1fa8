import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { answersOf } from "../release/calls.js";
import { dist, testFile } from "../support/project.js";

/** Lists that may grow at their end, and words for people, which may be put better. */
const growing = new Set(["cells", "families", "metrics", "notes"]);
const prose = new Set(["message", "reason", "definition", "credit"]);

/** Everything that the release said must still be said. New keys may join it. */
function assertKept(now, then, place, key) {
  assert.equal(typeof now, typeof then, place);
  if (prose.has(key)) return;
  // A sum of doubles, as in MRED, moves in its last digits with the order of its terms.
  if (typeof then === "number" && !Number.isInteger(then))
    return assert.ok(Math.abs(now - then) <= 1e-12 * Math.abs(then), `${place}: ${now}, ${then}`);
  if (then === null || typeof then !== "object") return assert.equal(now, then, place);
  if (key === "notes") return assert.ok(now.length >= then.length, place);
  if (Array.isArray(then) && !growing.has(key)) assert.equal(now.length, then.length, place);
  for (const [name, value] of Object.entries(then))
    assertKept(now[name], value, `${place}.${name}`, name);
}

/** The release gave no netlist tables or steps, and the recorded one is a chain. */
function stillPromised(call, answer) {
  const [method, design] = JSON.parse(call);
  if (design?.adder?.type !== "netlist") return answer;
  if (["steps", "stepTable", "stepDetail", "regroup"].includes(method)) return {};
  if (method !== "describe") return answer;
  const { chain, steps, ...rest } = answer.returns;
  return { returns: rest };
}

for (const file of readdirSync(testFile("stored")).filter((name) => name.endsWith(".jsonl"))) {
  test(`every call in ${file} still gets its answer`, async () => {
    const lines = readFileSync(testFile("stored", file), "utf8").trim().split("\n");
    const recorded = new Map(lines.map((line) => Object.values(JSON.parse(line))));
    const answers = await answersOf(dist, (call) => recorded.has(call));
    for (const [call, answer] of recorded)
      assertKept(answers.get(call), stillPromised(call, answer), call.slice(0, 300));
  });
}
