import { serve } from "../../scripts/serve.mjs";
import { launchChromium, newPage } from "../support/browser.js";
import { dist } from "../support/project.js";
import { randomChains } from "./figures.js";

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

/** The times of edits on the full page, by n = m. */
export async function measurePage() {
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
  return { edits, version };
}
