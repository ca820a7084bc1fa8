import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "medcal";
import { localTool } from "../../scripts/shell.mjs";
import { attempt, dist, loa, scratchFolder } from "../support/project.js";
import { apiCalls } from "./calls/index.js";

/** A result as a TypeScript literal, in which a key too many is a fault, like one too few. */
const literal = (value) =>
  JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? "\0bytes" : part)).replaceAll(
    '"\\u0000bytes"',
    "new Uint8Array()",
  );

/** The places of the results that do not fit their types, and the compiler's words. */
function misfits(results) {
  const cwd = scratchFolder();
  const api = JSON.stringify(join(dist, "types/wasm/api/index.js"));
  const lines = results.map(({ type, value }) => {
    const qualified = type.replace(/\b(?!ReturnType|Awaited)[A-Z]\w+/g, "api.$&");
    return `(${literal(value)}) satisfies ${qualified};`;
  });
  writeFileSync(
    join(cwd, "results.mts"),
    [`import type * as api from ${api};`, ...lines].join("\n"),
  );
  const options = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", "--types", ""];
  const { stdout, status } = attempt(localTool("tsc"), [...options, "results.mts"], { cwd });
  const places = [...stdout.matchAll(/^results.mts\((\d+)/gm)].map(([, line]) => line - 2);
  assert.equal(status !== 0, places.length > 0, stdout);
  return { places: [...new Set(places)], report: stdout.slice(0, 4000) };
}

const failureOf = (action) => {
  try {
    return assert.fail(`${action()} was accepted`);
  } catch (error) {
    return { type: "Failure", value: error.toJSON() };
  }
};

test("what the core sends fits the TypeScript types", async () => {
  const results = [];
  for (const readable of [false, true]) {
    const medcal = await load({ readable, onWarning() {} });
    for (const { method, args, options, type, warns } of apiCalls.filter((call) => call.type)) {
      if (readable && args.flat().some((arg) => arg?.content)) continue;
      results.push({ type, value: await medcal[method](...args, { ...options, ...warns }) });
    }
    results.push(
      failureOf(() => medcal.analyze(loa(4, 3))),
      failureOf(() => medcal.analyze("{\n]")),
      failureOf(() => medcal.open("0,0,0,0,0\n0,0,1,1,0\n")),
    );
  }
  const { places, report } = misfits(results);
  assert.deepEqual(
    places.map((place) => results[place].type),
    [],
    report,
  );
});

test("a key that is new, missing or of another type would be found", async () => {
  const result = (await load()).analyze(loa(4));
  const { n, ...withoutN } = result;
  const deep = { ...result, metrics: { med: { ...result.metrics.med, extra: 1 } } };
  const values = [result, { ...result, extra: 1 }, withoutN, { ...result, n: `${n}` }, deep];
  assert.deepEqual(
    misfits(values.map((value) => ({ type: "Result", value }))).places,
    [1, 2, 3, 4],
  );
});
