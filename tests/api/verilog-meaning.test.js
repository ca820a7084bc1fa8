// Verilog whose meaning is easily lost on the way through Yosys. LOAWA's error is a AND b over its
// m bits, so its MED is (2^m − 1)/4.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "medcal";
import { medcal as command } from "../support/cli.js";
import { scratchFolder } from "../support/project.js";

const medcal = await load();
const open = (content, options) => medcal.openVerilog([{ name: "adder.v", content }], options);
const medOf = async (...given) =>
  medcal.analyze((await open(...given)).design, { metrics: ["med"] }).metrics.med.exact;
const lowOr = "{{1'b0, a[7:4]} + b[7:4], a[3:0] | b[3:0]}";
const ports = "input [7:0] a, b, output [8:0] s";

test("a parameter that is set means what it does in an instance", async () => {
  const source = `module m #(parameter M = 4, MODE = "OR") (${ports});
    wire [8:0] c; assign c[0] = 0, s[8] = c[8]; genvar i;
    for (i = 0; i < 8; i = i + 1) begin : stage
      if (i <= M - 1 && MODE == "OR") assign s[i] = a[i] | b[i], c[i + 1] = 0;
      else assign {c[i + 1], s[i]} = a[i] + b[i] + c[i];
    end
  endmodule`;
  for (const [parameters, med] of [
    [{ M: 3 }, "7/4"],
    [{ M: 0 }, "0"],
    [{ M: -1 }, "0"],
    [{ MODE: '"EXACT"' }, "0"],
  ]) {
    assert.equal(await medOf(source, { parameters }), med, JSON.stringify(parameters));
  }
  await assert.rejects(open(source, { parameters: { MODE: "EXACT" } }), /text in double quotes/);
});

test("a module that is passed over leaves the macros as a simulator would", async () => {
  const adder = `module ad(${ports});
    \`ifdef EXACT assign s = a + b; \`else assign s = ${lowOr}; \`endif
  endmodule`;
  for (const [inside, med] of [
    ["/*\n`define EXACT\n*/", "15/4"],
    ["`define EXACT\n`undef EXACT", "15/4"],
    ["reg x; `define EXACT \\\n 1", "0"],
  ]) {
    assert.equal(await medOf(`module bench;\n${inside}\nendmodule\n${adder}`), med, inside);
  }
});

test("the command reads files in the order given, for their macros", () => {
  const folder = scratchFolder();
  const files = Object.entries({
    "cells.v": `\`define APPROX\nmodule low_or(${ports}); assign s = ${lowOr}; endmodule`,
    "top.v": `module top(${ports});
      \`ifdef APPROX low_or u(a, b, s); \`else assign s = a + b; \`endif
    endmodule`,
  }).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  assert.equal(command(["analyze", ...files, "--json"]).lines[0].metrics.med.exact, "15/4");
});

test("bits are held and sliced by their declared indices", async () => {
  const withMode = (range) =>
    `module m(${ports}, input ${range} mode); assign s = mode[0] ? ${lowOr} : a + b; endmodule`;
  assert.equal(await medOf(withMode("[0:1]"), { hold: { "mode[0]": 1, "mode[1]": 0 } }), "15/4");
  assert.equal(await medOf(withMode("[0:-1]"), { hold: { "mode[0]": 1, "mode[-1]": 0 } }), "15/4");
  const exact = (operands, result) =>
    `module m(input ${operands} a, b, output ${result} s); assign s = a + b; endmodule`;
  assert.equal(
    await medOf(exact("[0:7]", "[0:8]"), { ports: { sum: "s[1:8]", carryOut: "s[0]" } }),
    "0",
  );
  assert.equal(
    await medOf(exact("[3:-4]", "[4:-4]"), { ports: { sum: "s[3:-4]", carryOut: "s[4]" } }),
    "0",
  );
  await assert.rejects(
    open("module m(input [0:7] x, output [4:0] s); assign s = x[0:3] + x[4:7]; endmodule"),
    /adds with a=x\[4:7\] and b=x\[0:3\]/,
  );
});

test("a rough adder, or one with a wide output, is no helper beside another module", async () => {
  const truncated = `module t(input [3:0] a, b, output [3:0] y, output cout);
    assign y[1:0] = 0, {cout, y[3:2]} = a[3:2] + b[3:2]; endmodule`;
  await assert.rejects(
    open(`${truncated} module e(${ports}); assign s = a + b; endmodule`),
    /could be the adder: e, t/,
  );
  await assert.rejects(
    open(`module fa(input a, b, cin, output s, cout); assign {cout, s} = a + b + cin; endmodule
      module wide(input [7:0] a, b, output [15:0] out); assign out = ${lowOr}; endmodule`),
    /not clear which output/,
  );
});

test("half of an operand, and a group's generate, are not taken without asking", async () => {
  await assert.rejects(
    open(`module m(input [5:0] a_hi, b_hi, input [1:0] a_lo, b_lo, output [6:0] s_hi, output [1:0] s_lo);
      assign s_lo = a_lo | b_lo, s_hi = a_hi + b_hi; endmodule`),
    /"a_lo\[0\]" drives another output/,
  );
  await assert.rejects(
    open(`module m(input [3:0] a, b, input cin, output [3:0] sum, output PG, GG);
      assign sum = a + b + cin, PG = &(a ^ b), GG = {1'b0, a} + b > 15; endmodule`),
    /which output is the carry-out/,
  );
  const withValid = `module m(${ports}, input en, rst, output valid);
    assign s = ${lowOr}, valid = en & ~rst; endmodule`;
  assert.equal(await medOf(withValid), "15/4");
});

test("a wide control input does not hide that the operands are signed", async () => {
  const { design } = await open(
    `module m(input [15:0] cfg, input signed [7:0] a, b, output signed [7:0] s);
      assign s = cfg[0] ? a | b : a + b; endmodule`,
    { hold: { cfg: 1 } },
  );
  assert.equal(design.encoding, "signed");
});

test("what tools write: escaped names, Yosys's own gates, and timing", async () => {
  const source = String.raw`module \$paramod\low\M=1  (input x, y, output z);
      \$_OR_ g (.A(x), .B(y), .Y(z));
      specify ifnone (x => z) = (0.1, 0.1); (y +=> z) = (1:2:3); endspecify
    endmodule
    module \adder.blif (input [1:0] a, b, output [2:0] s);
      \$paramod\low\M=1  u (a[0], b[0], s[0]);
      assign s[2:1] = a[1] + b[1];
    endmodule`;
  assert.equal(await medOf(source), "1/4");
  await assert.rejects(
    open(
      "module m(input a, b, output s, c);\nor (strong1, highz0) (s, a, b); assign c = 0; endmodule",
    ),
    /line 2: .*"highz0"/,
  );
});
