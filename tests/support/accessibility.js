import assert from "node:assert/strict";
import axe from "axe-core";

/** axe finds nothing, and the page fits the window's width. `state` names the page in a failure. */
export async function assertAccessible(page, state = "the page") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  // Every rule runs, but describing each node that passes would take most of the time.
  const violations = await page.evaluate(
    async () => (await axe.run({ resultTypes: ["violations"] })).violations,
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
    state,
  );
  assert.equal(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    0,
    `${state} fits the window`,
  );
}
