import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { load } from "medcal";
import { outputsOf, sampleOutputs, sampleRows } from "../support/cells.js";
import { testFile } from "../support/project.js";

const medcal = await load();
const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A sheet's XML from CSV. A cell "=f:v" is the formula f with the saved value v. */
function sheetOf(csv, merges = []) {
  const cell = (text, place) => {
    const [, formula, value] = text.match(/^=(.*):(.*)$/) ?? [];
    if (formula) return `<c r="${place}"><f>${formula}</f><v>${value}</v></c>`;
    if (/^\d*$/.test(text)) return `<c r="${place}" s="1">${text && `<v>${text}</v>`}</c>`;
    return `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
  };
  const rows = csv.split("\n").map((line, row) => {
    const cells = line.split(",").map((text, i) => cell(text, "BCDEFGHIJ"[i] + (row + 1)));
    return `<row r="${row + 1}">${cells.join("")}</row>`;
  });
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet><sheetData>${rows.join("")}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

function workbook(sheets, { hidden = "", settings = "", level = 6 } = {}) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${each(
      (name, i) =>
        `<sheet name="${name}" ${name === hidden ? 'state="hidden"' : ""} r:id="r${i}"/>`,
    )}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(
      (_, i) =>
        `<Relationship Id="r${i}" Type="${types}/worksheet" Target="worksheets/s${i}.xml"/>`,
    )}</Relationships>`,
    ...Object.fromEntries(Object.values(sheets).map((xml, i) => [`xl/worksheets/s${i}.xml`, xml])),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level });
}

const header = "A,B,Cin,Sum,Cout\n";
const table = sheetOf(header + sampleRows("a,b,c,s,o"));

function assertSample(bytes, note) {
  const { design, notes } = medcal.open(bytes);
  assert.deepEqual(outputsOf(medcal, design), sampleOutputs);
  assert.match(notes.join("\n"), note);
}

test("a workbook opens, and has a kind and an outline", () => {
  assertSample(workbook({ Cell: table }, { level: 0 }), /on the sheet "Cell"/);
  const bare = workbook({ Cell: sheetOf(sampleRows("a,b,c,s,o")) });
  assert.equal(medcal.kindOf(bare), "table");
  assert.throws(() => medcal.open(bare), { code: "needs-columns" });
  assert.deepEqual(medcal.outline(bare).rows[3], ["1", "1", "0", "1", "1"]);
  const { design } = medcal.open(bare, { columns: ["A", "B", "Cin", "Sum", "Cout"] });
  assert.deepEqual(outputsOf(medcal, design), sampleOutputs);
});

test("workbooks that other libraries wrote open, with their shared and rich strings", () => {
  const written = (library) => readFileSync(testFile("inputs/workbooks", `${library}.xlsx`));
  assertSample(written("openpyxl"), /on the sheet "Größe & cell"/);
  assertSample(written("xlsxwriter"), /Cin = "Cin"/);
});

test("of several sheets, one visible sheet must hold a table", () => {
  const notes = sheetOf("Area,Power\n12,0");
  assertSample(workbook({ "R&amp;D": notes, Cell: table }), /Sheets passed over: "R&D"/);
  assertSample(workbook({ Old: table, New: table }, { hidden: "Old" }), /on the sheet "New"/);
  assert.throws(() => medcal.open(workbook({ Old: table, New: table })), /"Old", "New" each hold/);
  assert.throws(() => medcal.open(workbook({ notes })), /no visible sheet/);
});

test("a formula gives its saved value, unless it was never calculated", () => {
  const formulas = (value) => sheetOf(header + sampleRows(`a,b,c,=F(1):${value},o`));
  assertSample(workbook({ Cell: formulas("s") }), /formulas/);
  const settings = '<calcPr fullCalcOnLoad="1"/>';
  assertSample(workbook({ Cell: formulas("s") }, { settings }), /formulas/);
  for (const bytes of [workbook({ A: formulas("") }), workbook({ A: formulas("0") }, { settings })])
    assert.throws(() => medcal.open(bytes), /line 2: "=F\(1\) \(never calculated\)"/);
});

test("a merged cell holds its value in each of its places", () => {
  const rows = sampleRows("a,b,c,S,O,s,o").replace("0,1,0,1,0,1,0", "0,1,,1,0,1,");
  const csv = `Exact and approximate cells\nA,B,Cin,Exact,,Ours,\n,,,Sum,Cout,Sum,Cout\n${rows}`;
  const merges = ["B1:H1", "B2:B3", "C2:C3", "D2:D3", "E2:F2", "G2:H2", "D4:D5", "H4:H5"];
  assertSample(workbook({ Cell: sheetOf(csv, merges) }), /Sum = "Sum" \(column 6\)/);
  assert.throws(() => medcal.open(workbook({ Cell: sheetOf(csv) })), /line 5: .*"Cout" is empty/);
});

test("a workbook that is damaged, or unpacks to too much, is refused", () => {
  const whole = workbook({ Cell: table });
  assert.throws(() => medcal.open(whole.subarray(0, whole.length - 300)), { code: "bad-file" });
  assert.throws(() => medcal.open(workbook({ Cell: table.slice(0, -50) })), /damaged/);
  assert.throws(() => medcal.open(zipSync({ "content.xml": strToU8("<a/>") })), /archive/);
  assert.throws(() => medcal.open(workbook({ Cell: " ".repeat(9 << 20) })), { code: "limit" });
  const vast = sheetOf("A", ["B1:XFD1048576"]);
  assert.throws(() => medcal.open(workbook({ Cell: vast })), { code: "limit" });
});
