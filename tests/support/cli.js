import { join } from "node:path";
import { attempt, dist, testFile } from "./project.js";

/** Runs the command in tests/inputs. `lines` are its results when it prints JSON. */
export function medcal(args, input) {
  const text = typeof input === "object" ? JSON.stringify(input) : input;
  const result = attempt(process.execPath, [join(dist, "cli.js"), ...args], {
    input: text,
    cwd: testFile("inputs"),
  });
  return {
    ...result,
    lines: args.includes("--json")
      ? result.stdout
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line))
      : [],
  };
}
