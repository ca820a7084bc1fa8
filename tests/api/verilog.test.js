import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { load } from "medcal";
import { medcal as command } from "../support/cli.js";
import { testFile } from "../support/project.js";

const medcal = await load();
const open = (content, options) => medcal.openVerilog([{ name: "adder.v", content }], options);
const set = readdirSync(testFile("inputs/verilog-sets")).map((name) => `verilog-sets/${name}`);

test("each refused sample has its own fault named, with its line", () => {
  const faults = {
    "clocked.v": /line 2: .*clock/,
    "missing_module.v": /line 3: .*"full_adder" is missing/,
    "two_drivers.v": /line 2: "s\[0\]" is driven twice.*line 3/,
    "undriven_bit.v": /line 1: .*"s\[0\]" is undriven/,
  };
  const files = readdirSync(testFile("inputs/verilog-refused"));
  const { status, lines } = command([
    "analyze",
    ...files.map((file) => `verilog-refused/${file}`),
    "--json",
  ]);
  assert.equal(status, 2);
  for (const [index, file] of files.entries())
    assert.match(lines[index].error.message, faults[file]);
});

// LOAWA's error is a AND b over its m bits, so its MED is (2^m − 1)/4.
test("files that need each other are one adder, with a top and parameters to choose", () => {
  const { lines } = command(["analyze", ...set, "--param", "N=16", "--param", "M=8", "--json"]);
  assert.deepEqual(
    lines.map(({ n, metrics }) => [n, metrics.med.exact]),
    [[16, "255/4"]],
  );
  assert.match(lines[0].notes[0], /^This is LOAWA with m = 8/);
  const cell = command(["design", ...set, "--top", "half_adder", "--json"]).lines[0];
  assert.deepEqual(cell.adder.cells, [{ outputs: [0, 1, 1, 2] }]);
});

test("the design holds the netlist, so it needs no Yosys again", async () => {
  const { design, ports } = await open(
    "module\u00a0t(input\u00a0signed [3:0] p, q, output signed [4:0] r); assign r = (p + q) & ~5'sd1; endmodule",
  );
  assert.deepEqual([design.encoding, ports], ["signed", { a: "p", b: "q", sum: "r" }]);
  const without = await load({ yosys: () => Promise.reject(new Error("absent")) });
  assert.equal(without.analyze(JSON.stringify(design)).metrics.med.exact, "1/2");
  await assert.rejects(
    without.openVerilog([{ name: "t.v", content: "module t(input a); endmodule" }]),
    { code: "needs-yosys", message: /yosys -p ".* t\.v; hierarchy -check -top t;/ },
  );
});

test("macros, `ifdef, reference outputs and benches with ports do not mislead it", async () => {
  const { ports, notes } = await open(`\`define CELL either
    module either(input x, y, output s); assign s = x | y; endmodule
    \`ifdef OTHER
    module t(input a, output s); endmodule
    \`else
    module t(input [3:0] a, b, output [4:0] exact_sum, approx_out);
      \`CELL low(a[0], b[0], approx_out[0]);
      assign exact_sum = a + b, approx_out[4:1] = a[3:1] + b[3:1];
    endmodule
    \`endif
    module bench(output reg [3:0] a); t dut(a, a); initial $finish; endmodule`);
  assert.deepEqual([ports.sum, notes[0].slice(0, 24)], ["approx_out", "This is LOAWA with m = 1"]);
});

test("no adder is lost among several files, and no submodule is guessed", async () => {
  const file = (name, content) => ({ name, content });
  const user = (name) => `module ${name}(input [1:0] a); fa f(a[0]); endmodule`;
  const files = [
    file("rca.v", `${user("rca")} module fa(input x); endmodule`),
    file("loa.v", user("loa")),
  ];
  assert.deepEqual(medcal.groupVerilog(files), [[0], [1, 0]]);
  await assert.rejects(
    medcal.openVerilog([...files, file("fa.v", "module fa(input y); endmodule")], { top: "loa" }),
    /"fa" is defined in both/,
  );
});

test("a look-up table is combinational", async () => {
  const { design } = await open(`module t(input a, b, cin, output sum, cout);
    reg [1:0] rom [0:7];
    initial begin rom[0] = 0; rom[1] = 1; rom[2] = 2; rom[3] = 2; rom[4] = 0; rom[5] = 2; rom[6] = 2; rom[7] = 3; end
    assign {cout, sum} = rom[{a, b, cin}];
  endmodule`);
  assert.deepEqual(design.adder.cells, ["AMA1"]);
});

test("what is not a sound adder is refused with its cause", async () => {
  const module = (body) => `module t(input [1:0] a, b, output reg [2:0] s);\n${body}\nendmodule`;
  for (const [source, expected, options] of [
    [module("always @* if (a[0]) s = a + b;"), /line 2: .*latch/],
    [
      module("wire x, y;\nassign x = y ^ a[0], y = x & b[0];\nalways @* s = x;"),
      /line \d: .*loop through/,
    ],
    [module("always @* s = {1'bx, a ^ b};"), /"s\[2\]" can be undefined/],
    [
      "module t(input [1:0] a, b, output [1:0] s, output o_valid); assign {o_valid, s} = 4 | a ^ b; endmodule",
      /which output is the carry-out/,
    ],
    [
      "module t(input [1:0] a, b, input i_en, output [2:0] s); assign s = i_en ? a + b : 0; endmodule",
      /depends on the input "i_en"/,
    ],
    [
      "module t(input signed [1:0] a, b, output signed [2:0] s); assign s = a + b; endmodule",
      /a sign and not a carry/,
      { m: 2 },
    ],
    [module("always @* s = a + ;"), /line 2: .*syntax error/],
    [module("always @* s = a + b;"), /no parameter "W"/, { parameters: { W: 2 } }],
    [
      module("always @* s = a + b;") +
        module("always @* s = a | b;").replace("module t", "\nmodule u"),
      /could be the adder: t, u/,
    ],
    [
      "module t(input [1:0] a, b, input sub, output [2:0] s); assign s = sub ? a - b : a + b; endmodule",
      /depends on the input "sub"/,
    ],
  ]) {
    await assert.rejects(open(source, options), { name: "MedcalError", message: expected });
  }
});
