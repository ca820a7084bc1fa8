import assert from "node:assert/strict";
import { test } from "node:test";
import { load, MedcalError } from "medcal";
import {
  ama1,
  assertMetrics,
  explodingNetlist,
  loa,
  paperExample,
  readJson,
} from "../support/project.js";

const medcal = await load();

test("every reference case matches", () => {
  for (const { name, design, expect } of ["chains", "families", "operands"].flatMap((file) =>
    readJson(`cases/${file}.json`),
  )) {
    assertMetrics(medcal.analyze(design).metrics, expect, name);
    if (expect.pmf) assert.deepEqual(medcal.distribution(design), { pmf: expect.pmf }, name);
  }
  for (const { name, design, expect } of readJson("cases/steps.json")) {
    const { steps, matrices, totals, med } = medcal.steps(design);
    assert.deepEqual({ steps, matrices, totals, med: { exact: med.exact } }, expect, name);
  }
});

test("a result has the documented shape", () => {
  assert.deepEqual(medcal.analyze(paperExample, { metrics: ["med", "rmse"] }), {
    version: 1,
    n: 2,
    notes: [],
    metrics: {
      med: { exact: "3/2", decimal: "1.5", value: 1.5 },
      rmse: { decimal: "2", value: 2 },
    },
  });
  assert.equal(medcal.analyze(paperExample, { digits: 3 }).metrics.mred.decimal, "0.562");
  const wide = medcal.analyze({ adder: { type: "LOA", m: 1024 } }).metrics;
  assert.deepEqual([wide.mse.exact, wide.mse.value], [String(4n ** 1024n / 16n), null]);
});

test("a window of the steps is that part of the whole", () => {
  const { design, expect } = readJson("cases/steps.json")[3];
  const window = medcal.steps(design, { from: 40, count: 3, fromRow: 2, rows: 5 });
  assert.equal(window.iterations, expect.steps.length);
  assert.deepEqual(
    window.steps,
    expect.steps.slice(39, 42).map((step) => ({ ...step, matrix: step.matrix.slice(2, 7) })),
  );
  const widest = { adder: { ...ama1.adder, m: 20 } };
  assert.throws(() => medcal.steps(widest), { code: "limit", message: /--from-row/ });
  assert.equal(
    medcal.steps(widest, { from: 308, rows: 2 }).med.exact,
    medcal.analyze(widest).metrics.med.exact,
  );
});

test("tails, bins and additions take numbers of any size", () => {
  assert.deepEqual(medcal.tail(paperExample, 2), { exact: "1/4", decimal: "0.25", value: 0.25 });
  const truncated = { adder: { type: "TRUNC", m: 100 } };
  const largest = 2n ** 100n - 1n;
  assert.equal(medcal.tail(truncated, { above: 2n * largest - 1n }).exact, `1/${4n ** 100n}`);
  assert.equal(medcal.add(truncated, largest, String(largest)).error, String(2n * largest));
  assert.equal(medcal.add(paperExample, { a: 1, b: 0, carryIn: 1 }).exact.value, "2");
  assert.equal(medcal.distribution(truncated).bins.at(-1).to, String(2n ** 101n - 1n));
  assert.throws(() => medcal.add(truncated, 2 ** 60, 0), {
    path: "a",
    message: /string or a bigint/,
  });
});

test("a refusal is a MedcalError, and the engine works on", () => {
  const circular = {};
  circular.adder = circular;
  for (const [call, code, path] of [
    [
      () => medcal.analyze({ adder: { type: "chain", m: 2, cells: ["exact", "AMA7"] } }),
      "unknown-name",
      "adder.cells[1]",
    ],
    [() => medcal.analyze({ adder: { type: "LOA", m: Number.NaN } }), "bad-type", "adder.m"],
    [() => medcal.analyze(undefined), "bad-type", ""],
    [() => medcal.analyze(circular), "bad-type", ""],
    [() => medcal.analyze("{"), "bad-json", ""],
    [() => medcal.analyze(ama1, { metrics: ["mad"] }), "unknown-name", "metrics[0]"],
    [() => medcal.analyze(ama1, { metric: ["med"] }), "unknown-key", "metric"],
    [() => medcal.simulate(ama1, { samples: 0 }), "bad-value", "samples"],
    [() => medcal.simulate(ama1, { samples: 10, seed: -1 }), "bad-value", "seed"],
    [() => medcal.simulate(ama1), "bad-value", ""],
  ]) {
    assert.throws(
      call,
      (error) => error instanceof MedcalError && error.code === code && error.path === path,
      String(call),
    );
  }
  assert.equal(medcal.analyze(loa(4)).metrics.med.exact, "23/8");
});

test("simulation reports, stops, and survives a callback that throws", () => {
  assert.equal(medcal.simulate(loa(4), { exhaustive: true }).metrics.med.exact, "23/8");
  const { med } = medcal.simulate(loa(8), { samples: 65536, seed: 1 }).metrics;
  assert.ok(med.exact === undefined && med.interval[0] < 383 / 8 && 383 / 8 < med.interval[1]);
  const seen = [];
  const stopped = medcal.simulate(loa(8), {
    samples: 2 ** 30,
    onProgress: (done, total, soFar) => seen.push([done, total, soFar.metrics.med.value]) < 3,
  });
  assert.deepEqual(seen.at(-1), [stopped.done, 2 ** 30, stopped.metrics.med.value]);
  assert.deepEqual([seen.length, stopped.cancelled], [3, true]);
  assert.throws(
    () => medcal.simulate(loa(8), { samples: 2 ** 30, onProgress: () => assert.fail("mine") }),
    /mine/,
  );
});

test("a circuit that explodes stops at a cap, and can still be simulated", async () => {
  const own = await load();
  const design = explodingNetlist(64);
  assert.throws(() => own.analyze(design), {
    code: "too-complex",
    message: /limit of [\d,]+ .*Monte Carlo/,
  });
  assert.throws(() => own.analyze(explodingNetlist(16)), /16,384 states a layer/);
  assert.ok(own.heapBytes() < 512 << 20);
  assert.equal(own.simulate(design, { samples: 100 }).metrics.er.value, 1);
});

test("calls and refusals leave the heap's bytes in use as they were", async () => {
  const own = await load();
  const calls = 200;
  // The core keeps the last few designs. Every round ends with ones of the same sizes, under new names.
  const round = (number) => {
    for (let i = 0; i < calls; i++) {
      const name = `design ${number}.${i}`.padEnd(40, "x");
      const design = { name, ...(i % 2 ? ama1 : loa(1 + (i % 8))) };
      own.analyze(design);
      own.simulate(design, { samples: 64 });
      assert.throws(() => own.analyze({ name, n: 1, adder: ama1.adder }));
    }
    return own.heapBytesInUse();
  };
  const warm = round(0);
  round(1);
  // The smallest block has 16 bytes, so one that is lost with every other design comes to 3,200.
  // The count can move by less without a leak, as the allocator rounds some blocks up.
  const growth = round(2) - warm;
  assert.ok(growth < 1000, `the heap grew by ${growth} bytes`);

  own.analyze({ name: "x".repeat(50_000), ...ama1 });
  assert.ok(own.heapBytesInUse() - warm > 40_000, "the count sees a design that is kept");
});
