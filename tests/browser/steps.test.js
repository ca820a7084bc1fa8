import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { downloaded, eventually, expectText, matrixCells, press } from "../support/browser.js";
import { field, pageTest, panel } from "../support/full-page.js";
import { readJson, scratchFolder, succeed } from "../support/project.js";

const position = (page) => page.locator(".position");

pageTest("the player shows every iteration of the paper's example", async (page) => {
  assert.ok((await position(page).boundingBox()).y < 800, "the steps are in view from the start");
  for (const step of readJson("cases/steps.json")[0].expect.steps) {
    await expectText(position(page), `Iteration ${step.iteration} of 20`);
    if (step.skipped) {
      await expectText(page.locator(".why .sentence"), /LMAT10 is empty/);
    } else {
      const counts = async () =>
        (await matrixCells(page.locator(`.active[data-matrix="HMAT${step.output}"]`))).map((row) =>
          row.map((cell) => cell.split(" +").reduce((sum, part) => sum + Number(part), 0)),
        );
      await eventually(counts, step.matrix);
    }
    assert.equal(await page.locator(".slot").count(), 8);
    await press(page, "Next step");
  }
  await expectText(
    page.locator('[data-pair="01"]'),
    /2 × \|0 − 4\| = 8 ?1 × \|1 − 4\| = 3 ?1 × \|3 − 4\| = 1 EDtot = 12/,
  );
  await expectText(
    page.locator(".step .division"),
    /\(2 \+ 12 \+ 0 \+ 10\) \/ 4\^2 = 24\/16 = 3\/2/,
  );
});

pageTest(
  "the slider, the arrow keys, the table and Play all move it, and it speaks",
  async (page) => {
    await page.getByRole("slider").fill("11");
    await page.keyboard.press("ArrowRight");
    await expectText(page.locator(".step .note"), /misprint at iteration 12/);
    await expectText(page.locator(".announcement"), /^Iteration 12\. For A = 0 and B = 1/);
    await page.locator('[data-iteration="6"]').click();
    await expectText(page.locator(".moves"), "count 1 goes from +1 to −1");
    await page.locator("h1").click();
    await page.keyboard.press("ArrowLeft");
    await expectText(position(page), "Iteration 5 of 20");
    await press(page, "Play");
    await expectText(position(page), "Iteration 6 of 20");
    await press(page, "Pause");
    await press(page, "Last step");
    await expectText(position(page), "Final sums");
    await press(page, "First step");
    await expectText(position(page), "Iteration 1 of 20");
  },
);

pageTest("presenter mode fills the screen and follows a clicker", async (page) => {
  const size = () =>
    position(page).evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  const usual = await size();
  await press(page, "Present");
  await eventually(
    () => page.evaluate(() => document.fullscreenElement?.localName),
    "med-calculator",
  );
  assert.ok((await size()) > 1.3 * usual);
  for (const key of ["PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expectText(position(page), "Iteration 3 of 20");
  await page.keyboard.press("Escape");
  await page.locator(".presenting").waitFor({ state: "detached" });
});

pageTest(
  "large traces come in pages, with few rows drawn",
  async (page) => {
    await expectText(position(page), "Iteration 300 of 308");
    await expectText(page.locator(".full-table .pager"), /281–300 of 308/);
    assert.ok((await page.locator(".matrix tr").count()) < 600);
    await field(page, "from-row").fill("1000");
    await expectText(page.locator('.active[data-matrix^="HMAT"] th').first(), "+1000");
    await field(page, "k").fill("4");
    await expectText(position(page), "Iteration 300 of 4,352");
    await press(page, "Last iterations");
    await page.locator('[data-iteration="4352"]').waitFor();
    assert.match(
      await downloaded(page, () => press(panel(page, "steps"), "Download")),
      /12 of 4,352 iterations/,
    );
  },
  { link: "#v=1&adder=chain&m=20&cells=AMA1&step=300" },
);

pageTest(
  "the steps print whole, without the controls",
  async (page) => {
    await page.locator('[data-iteration="20"]').waitFor();
    const file = join(scratchFolder(), "steps.pdf");
    writeFileSync(file, await page.pdf({ format: "A4" }));
    const text = succeed("pdftotext", ["-layout", file, "-"]);
    assert.equal(text.match(/^\s*\d+\s+[01]\s+LMAT[01]{2}/gm).length, 20);
    assert.match(text, /24\/16/);
    assert.doesNotMatch(text, /Download|Present|Share link/);
  },
  { colorScheme: "dark" },
);
