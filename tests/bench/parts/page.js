import { serve } from "../../../scripts/serve.mjs";
import { launchChromium, newPage } from "../../support/browser.js";
import { dist } from "../../support/project.js";
import { duration, median, randomChains } from "../figures.js";
import { within } from "../targets.js";

export const title = "The page";

/** In the page: the seconds from each click on a bit to the frame after the one that shows its metrics. */
async function timeEdits(design) {
  const element = document.querySelector("med-calculator");
  const result = () =>
    new Promise((resolve) => element.addEventListener("medcal-result", resolve, { once: true }));
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  element.design = design;
  await result();
  const seconds = [];
  for (let edit = 0; edit < 40; edit++) {
    // As a person clicks: a few times a second, and at any point of a frame.
    await pause(250 + (edit % 17));
    const start = performance.now();
    element.shadowRoot.querySelectorAll(".truth .bit")[edit % 16].click();
    await result();
    await element.updateComplete;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    seconds.push((performance.now() - start) / 1000);
  }
  return seconds;
}

export async function measure() {
  const site = await serve(dist, 0);
  const browser = await launchChromium();
  const page = await newPage(browser);
  await page.goto(site.url);
  await page.locator(".answer").waitFor();
  const edits = {};
  for (const m of [8, 20, 64]) edits[m] = await page.evaluate(timeEdits, randomChains(m, m, 1)[0]);
  const version = browser.version();
  await browser.close();
  site.close();
  return {
    targets: Object.entries(edits).map(([m, seconds]) =>
      within(
        `All metrics at n = m = ${m}, edit to painted page, median of ${seconds.length}`,
        0.05,
        median(seconds),
        `slowest ${duration(Math.max(...seconds))}`,
      ),
    ),
    text: `In Chromium ${version}. The clock runs from a click on a bit to the frame after the one that
shows the new metrics. The steps and charts follow.`,
  };
}
