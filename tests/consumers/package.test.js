import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../../scripts/serve.mjs";
import { localTool, which } from "../../scripts/shell.mjs";
import { expectMed, expectText, launchChromium, newPage } from "../support/browser.js";
import { attempt, loa, root, scratchFolder, succeed, testFile } from "../support/project.js";
import { freshRepository } from "../support/repository.js";

/** A PATH with no compiler on it. */
const bare = { PATH: scratchFolder() };
for (const tool of ["node", "npm", "sh", "env", "git", "basename", "sed", "uname"])
  symlinkSync(which(tool), join(bare.PATH, tool));

function emptyProject() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), '{"private": true, "type": "module"}');
  return cwd;
}

const install = (source) => ["install", "--no-audit", "--no-fund", "--prefer-offline", source];

function assertWorks(cwd) {
  const options = { cwd, env: bare };
  const command = join(cwd, "node_modules/.bin/medcal");
  assert.match(
    succeed(command, ["analyze", "-"], { ...options, input: JSON.stringify(loa(4)) }),
    /23\/8/,
  );
  assert.match(
    succeed(command, ["analyze", testFile("inputs/verilog/generated_chain.v")], options),
    /313\/128/,
  );
  const script = `import "medcal/element"; import { load } from "medcal"; console.log((await load()).analyze(${JSON.stringify(loa(8))}).metrics.med.exact)`;
  assert.equal(succeed("node", ["--input-type=module", "-e", script], options), "383/8\n");
}

test("the tarball needs no compiler, and serves Node, TypeScript and Vite", async (t) => {
  const packs = scratchFolder();
  succeed("npm", ["pack", "--pack-destination", packs], { cwd: root });
  const cwd = emptyProject();
  succeed("npm", install(join(packs, readdirSync(packs)[0])), { cwd, env: bare });
  assertWorks(cwd);
  assert.match(
    readFileSync(join(cwd, "node_modules/medcal/dist/THIRD-PARTY-NOTICES.txt"), "utf8"),
    /lit-html[\s\S]*Niels Lohmann/,
  );
  assert.equal(existsSync(join(cwd, "node_modules/medcal/dist/yosys")), false);

  cpSync(testFile("consumers/vite"), cwd, { recursive: true });
  succeed(
    localTool("tsc"),
    ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "main.ts"],
    { cwd },
  );
  succeed(localTool("vite"), ["build", "--base", "./"], { cwd });
  const site = await serve(cwd, 0);
  const browser = await launchChromium();
  t.after(() => browser.close().then(site.close));
  const page = await newPage(browser);
  await page.goto(`${site.url}dist/`);
  await expectMed(page, "23/8");
  await expectText(page.locator("output"), "175/256");
});

test("installing from a git URL builds it, or names the missing tools", () => {
  const url = `git+file://${freshRepository()}`;
  const refused = attempt("npm", install(url), { cwd: emptyProject(), env: bare });
  assert.notEqual(refused.status, 0);
  assert.match(refused.stderr, /emcmake \(on Debian: emscripten\)/);
  const cwd = emptyProject();
  succeed("npm", install(url), { cwd });
  assertWorks(cwd);
});
