import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root, scratchFolder, succeed, testFile } from "../support/project.js";
import { freshRepository } from "../support/repository.js";

function buildConsumer(setting) {
  const cwd = scratchFolder();
  cpSync(testFile("consumers/cmake"), cwd, { recursive: true });
  succeed("cmake", ["-B", "build", "-G", "Ninja", setting], { cwd });
  succeed("cmake", ["--build", "build", "-j", `${availableParallelism()}`], { cwd });
  assert.equal(
    succeed(join(cwd, "build/released"), []),
    readFileSync(join(cwd, "released.txt"), "utf8"),
  );
  return succeed(join(cwd, "build/consumer"), []);
}

test("find_package gives medcal::core", () => {
  const prefix = scratchFolder();
  succeed("cmake", ["--install", "build/native", "--prefix", prefix], { cwd: root });
  assert.equal(buildConsumer(`-DCMAKE_PREFIX_PATH=${prefix}`), "23/8 313/128\n");
});

test("FetchContent gives medcal::core", () => {
  assert.equal(buildConsumer(`-DMEDCAL_REPOSITORY=${freshRepository()}`), "23/8 313/128\n");
});
