import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { serve } from "../../scripts/serve.mjs";
import { newPage } from "./browser.js";
import { browser } from "./full-page.js";
import { dist, scratchFolder, testFile } from "./project.js";

const policies = {
  "/strict.html": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'",
  "/blocked.html": "default-src 'none'; script-src 'self'",
};
const folder = scratchFolder();
cpSync(join(dist, "embed.js"), join(folder, "embed.js"));
cpSync(testFile("inputs/tables/plain.csv"), join(folder, "cell.csv"));
const host = await serve(folder, 0, (path) =>
  policies[path] ? { "Content-Security-Policy": policies[path] } : {},
);
after(() => host.close());

export const element = (design, attributes = "") =>
  `<med-calculator ${attributes}><script type="application/json">${JSON.stringify(design)}</script><p>Plain text</p></med-calculator>`;

/** A test on a page of its own, which has embed.js beside it. */
export function hostTest(name, body, run, { file = "page.html", script = "embed.js" } = {}) {
  test(name, async () => {
    writeFileSync(
      join(folder, file),
      `<!doctype html><meta charset="utf-8"><script src="${script}"></script><body>${body}`,
    );
    const page = await newPage(browser);
    await page.goto(host.url + file);
    await run(page);
    assert.deepEqual(page.errors, []);
    await page.context().close();
  });
}
