import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "esbuild";
import { serve } from "../../scripts/serve.mjs";
import { eventually, expectMed, expectText, newPage, press, textOf } from "../support/browser.js";
import { browser } from "../support/full-page.js";
import { dist, root, scratchFolder, succeed, testFile } from "../support/project.js";

const folder = scratchFolder();
const host = await serve(folder, 0);
after(() => host.close());

test("React 19, rendered on a server and as a controlled component", async () => {
  const bundle = (name, platform, ending) =>
    build({
      entryPoints: [testFile("consumers/react", `${name}.jsx`)],
      outfile: join(folder, "react", name + ending),
      bundle: true,
      jsx: "automatic",
      platform,
    });
  await Promise.all([bundle("client", "browser", ".js"), bundle("server", "node", ".cjs")]);
  writeFileSync(
    join(folder, "react/index.html"),
    succeed("node", [join(folder, "react/server.cjs")]),
  );
  const page = await newPage(browser);
  await page.goto(`${host.url}react/`);

  const hydrated = page.locator("#hydrated");
  await expectMed(hydrated, "23/8");
  await expectText(hydrated.locator("output"), String(175 / 256));
  await hydrated.getByRole("button", { name: /^Sum for A 0, B 0/ }).click();
  await eventually(
    async () => (await textOf(hydrated.locator("output"))) === String(175 / 256),
    false,
  );
  const kind = await hydrated.locator("med-calculator").evaluate((node) => node.design.adder.type);
  assert.equal(kind, "chain", "the render that showed the new result kept the reader's edit");

  const controlled = page.locator("#controlled");
  await expectMed(controlled, "23/8");
  await controlled.getByRole("button", { name: /^Sum for A 0, B 0/ }).click();
  await expectText(controlled.locator("output"), "2");
  await press(controlled, "Undo");
  await expectText(controlled.locator("output"), "3");
  await expectMed(controlled, "23/8");
  await sleep(200);
  assert.equal(await textOf(controlled.locator("output")), "3");
  await page.locator("#fixed .truth").waitFor();
  assert.equal(await page.locator("#fixed button.bit").count(), 0);
  assert.deepEqual(page.errors, []);
});

test("a reveal.js deck, with a clicker", async () => {
  const deck = join(folder, "slides");
  cpSync(testFile("consumers/slides"), deck, { recursive: true });
  cpSync(join(root, "node_modules/reveal.js/dist"), join(deck, "reveal"), { recursive: true });
  cpSync(join(dist, "embed.js"), join(deck, "embed.js"));
  const page = await newPage(browser, { viewport: { width: 1366, height: 768 } });
  const slide = () => page.evaluate("Reveal.getIndices().h");
  await page.goto(`${host.url}slides/`);
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("PageDown");
  await page.locator(".root.dark .slot").first().waitFor();
  const { y, height } = await page.locator("med-calculator").boundingBox();
  assert.ok(y >= 0 && y + height <= 768, `the player runs from ${y} to ${y + height}`);

  await page.locator(".why .sentence").click();
  await page.keyboard.press("ArrowRight");
  await expectText(page.locator(".position"), "Iteration 2 of 20");
  assert.equal(await slide(), 1);
  await page.keyboard.press("PageDown");
  await eventually(slide, 2);
  // The calculator is now out of sight, so the arrows are the deck's again.
  await page.keyboard.press("ArrowLeft");
  await eventually(slide, 1);
  assert.deepEqual(page.errors, []);
});
