// Random cells in random dialects and dress: each comes back as the same cell, or is refused.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, MedcalError } from "medcal";
import { Dice, randomEquations, randomPla, randomTable } from "../support/cell-texts.js";
import { outputsOf } from "../support/cells.js";

const medcal = await load();

/** Calls `check` with each text that opens. Refusing all would pass, so a share of them must. */
function roundTrips(write, rounds, leastShare, check = () => {}) {
  const dice = new Dice(rounds);
  let accepted = 0;
  for (let round = 0; round < rounds; round++) {
    const { text, outputs, unclear } = write(dice);
    let opened;
    try {
      opened = medcal.open(text);
    } catch (error) {
      assert.ok(error instanceof MedcalError && error.code !== "internal", `${error}\n${text}`);
      continue;
    }
    assert.ok(!unclear, `one of two adders was taken:\n${text}`);
    assert.deepEqual(outputsOf(medcal, opened.design), outputs, text);
    check(opened, outputs);
    accepted++;
  }
  assert.ok(accepted >= leastShare * rounds, `only ${accepted} of ${rounds} opened`);
}

test("equations come back as the same cell, and so does their standard spelling", () => {
  roundTrips(randomEquations, 1200, 0.85, ({ notes }, outputs) => {
    const [, spelling] = notes.join("\n").match(/^Equations as read: (.*)$/m);
    assert.deepEqual(outputsOf(medcal, medcal.open(spelling).design), outputs, spelling);
  });
});

test("tables come back as the same cell", () => roundTrips(randomTable, 1000, 0.6));

test("PLAs come back as the same cell", () => roundTrips(randomPla, 500, 1));
