import assert from "node:assert/strict";
import { after, test } from "node:test";
import { serve } from "../../scripts/serve.mjs";
import { launchChromium, newPage } from "./browser.js";
import { dist } from "./project.js";

export const site = await serve(dist, 0);
export const browser = await launchChromium();
after(async () => {
  await browser.close();
  site.close();
});

export const ama1Link = "#v=1&adder=chain&n=8&m=4&cells=AMA1&step=1";
export const field = (page, name) => page.locator(`med-calculator [name="${name}"]`);
export const panel = (page, name) => page.locator(`[data-panel="${name}"]`);
export const openView = (page, name) => page.getByRole("tab", { name }).click();

/** A test on dist/index.html, which also fails on any uncaught exception there. */
export function pageTest(name, body, { link = "", ...options } = {}) {
  test(name, async () => {
    const page = await newPage(browser, {
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    try {
      await page.goto(site.url + link);
      await page.locator(".answer").waitFor();
      await body(page);
      assert.deepEqual(page.errors, []);
    } finally {
      await page.context().close();
    }
  });
}
