import { assertAccessible } from "../support/accessibility.js";
import { expectText, press } from "../support/browser.js";
import { ama1Link, field, openView, pageTest, panel } from "../support/full-page.js";

const open = (page, text) =>
  page.evaluate((given) => document.querySelector("med-calculator").open(given), text);

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 390],
]) {
  pageTest(
    `axe finds nothing in any panel: ${colorScheme}, ${width} wide`,
    async (page) => {
      await page.locator(`.root.${colorScheme} [data-iteration="12"]`).click();
      await assertAccessible(page, "the paper's example");
      await page.goto(page.url().replace(/#.*/, "") + ama1Link.replace("step=1", "step=40"));
      await expectText(page.locator(".position"), /40 of 52/);
      await openView(page, "Choose");
      await press(page, "Pin this design");
      await panel(page, "plot").locator("svg.chart").waitFor();
      await assertAccessible(page, "the Choose view");
      await openView(page, "Errors");
      for (const name of ["Definitions", "Run"]) await press(page, name);
      for (const name of ["Operands and name", "Design as JSON"])
        await page.getByText(name).click();
      await open(page, "0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1");
      await expectText(panel(page, "check").getByRole("status"), /Finished/);
      await assertAccessible(page, "everything unfolded");
      await press(page, "Close");
      await openView(page, "Steps");
      await field(page, "k").fill("4");
      await press(page, "Last step");
      await page.locator(".tall").waitFor();
      await field(page, "m").fill("0");
      await page.locator(".badge").waitFor();
      await assertAccessible(page, "a wide table, the final sums and an error");
      await press(page, "Undo this change");
      await press(page, "Present");
      await assertAccessible(page, "presenter mode");
      await press(page, "Exit");
      await field(page, "example").selectOption("AMA4 in 1024 bits");
      await expectText(page.locator(".position"), /^Stage /);
      await page.locator(".full-table table").first().waitFor();
      await assertAccessible(page, "the linear method");
      await field(page, "example").selectOption("GeAr, 32 bits");
      await page.locator(".no-error").first().waitFor();
      await assertAccessible(page, "a block adder");
      for (const [family, part] of [
        ["CSA", "[type=checkbox]"],
        ["RCPFA-I", ".formulas"],
      ]) {
        await field(page, "adder").selectOption(family);
        await page.locator(`.trio ${part}`).waitFor();
        await assertAccessible(page, family);
      }
      await open(
        page,
        ".inputs a0 a1 b0 b1\n.outputs s0 s1\n.names a0 s0\n1 1\n.names b1 s1\n1 1\n",
      );
      await field(page, "port-a").waitFor();
      await assertAccessible(page, "a netlist");
      await press(page, "Embed");
      await page.locator("#embed-dialog").waitFor();
      await assertAccessible(page, "the embed dialog");
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}
