// Usage: node tests/release/record.js DIST. Records the answers of a release, built into DIST.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { testFile } from "../support/project.js";
import { answersOf } from "./calls.js";

const dist = resolve(process.argv[2]);
const [, version] = readFileSync(join(dist, "embed.js"), "utf8").match(/medcal ([\d.]+),/);
const lines = [...(await answersOf(dist))].map(([call, answer]) =>
  JSON.stringify({ call, answer }),
);
writeFileSync(testFile(`stored/answers-${version}.jsonl`), `${lines.join("\n")}\n`);
