import assert from "node:assert/strict";
import { test } from "node:test";
import { layerFaults } from "../../scripts/layers.mjs";

const faultsOf = (files) =>
  layerFaults(
    new Map(
      Object.entries(files).map(([name, includes]) => [
        name,
        includes
          .map((include) => `#include ${/^</.test(include) ? include : `"${include}"`}\n`)
          .join(""),
      ]),
    ),
  ).join("\n");

test("includes may point down, and within a layer", () => {
  const files = {
    "engine/a.cpp": ["engine/a.hpp", "medcal/cell.hpp", "<vector>"],
    "engine/a.hpp": [],
    "medcal/cell.hpp": [],
  };
  assert.equal(faultsOf(files), "");
});

test("an include that points up, sideways or round is a fault", () => {
  const cases = [
    [{ "model/a.cpp": ["read/b.hpp"], "read/b.hpp": [] }, /model\/a.cpp .* read\/b.hpp/],
    [{ "simulate/a.cpp": ["engine/b.hpp"], "engine/b.hpp": [] }, /simulate.* engine/],
    [{ "read/a.cpp": ["<medcal/metrics.hpp>"], "medcal/metrics.hpp": [] }, /\(doors\)/],
    [{ "medcal/model/a.hpp": ["medcal/read/b.hpp"], "medcal/read/b.hpp": [] }, /\(read\)/],
    [{ "base/a.cpp": ["../open/b.hpp"], "open/b.hpp": [] }, /no full path/],
    [{ "model/a.hpp": ["model/b.hpp"], "model/b.hpp": ["model/a.hpp"] }, /go round/],
    [
      { "read/x/a.cpp": ["read/y/b.hpp"], "read/y/b.hpp": ["read/x/c.hpp"], "read/x/c.hpp": [] },
      /go round: read\/x → read\/y/,
    ],
    [{ "misc/a.cpp": [] }, /in no layer/],
  ];
  for (const [files, fault] of cases) assert.match(faultsOf(files), fault);
});
