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
export const hashOf = (page) => page.evaluate(() => location.hash);
export const designOf = (page) =>
  page.evaluate(() => document.querySelector("med-calculator").design);
export const openDesign = (page, design) =>
  page.evaluate(
    (text) => document.querySelector("med-calculator").open(text),
    JSON.stringify(design),
  );

/** Runs in the page before its own scripts, so that it sees every worker. */
function watchWorkers() {
  window.traffic = { requests: [], messages: 0, busy: new Set() };
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener("message", ({ data }) => {
        traffic.messages++;
        if (!["started", "progress"].includes(data.type)) traffic.busy.delete(this);
      });
    }
    postMessage(request, ...rest) {
      traffic.requests.push(request);
      traffic.messages++;
      traffic.busy.add(this);
      super.postMessage(request, ...rest);
    }
    terminate() {
      traffic.busy.delete(this);
      super.terminate();
    }
  };
}

/** Waits until every request is answered and no other follows. Gives those since the last call. */
export const untilQuiet = (page) =>
  page.evaluate(async () => {
    for (let seen = -1; seen !== traffic.messages || traffic.busy.size > 0; ) {
      seen = traffic.messages;
      // Longer than the printout waits before it asks for the whole trace.
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
    return traffic.requests.splice(0).map(({ method, args }) => ({ method, args }));
  });

/** What the page asks of its workers from the start of an action until they have gone quiet. */
export async function requestsDuring(page, action) {
  await untilQuiet(page);
  await action();
  return untilQuiet(page);
}

/** A test on dist/index.html, which also fails on any uncaught exception there. */
export function pageTest(name, body, { link = "", ...options } = {}) {
  test(name, async () => {
    const page = await newPage(browser, {
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    try {
      await page.addInitScript(watchWorkers);
      await page.goto(site.url + link);
      await page.locator(".answer").waitFor();
      await body(page);
      assert.deepEqual(page.errors, []);
    } finally {
      await page.context().close();
    }
  });
}
