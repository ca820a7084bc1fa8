// Writes random cells as text, in the dialects and the dress of papers, programs and spreadsheets.

/** Seeded choices. */
export class Dice {
  constructor(seed) {
    this.state = seed;
  }
  below(count) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }
  oneIn(count) {
    return this.below(count) === 0;
  }
  pick(items) {
    return items[this.below(items.length)];
  }
  shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}

const rows = [0, 1, 2, 3, 4, 5, 6, 7];
/** A, B and Cin in a row of a one-bit cell. */
const inputsOf = (row) => [(row >> 1) & 1, row & 1, row >> 2];
const exact = rows.map((row) => inputsOf(row).reduce((x, y) => x + y));

function inexactCell(dice) {
  const outputs = rows.map((row) => (dice.oneIn(2) ? exact[row] : dice.below(4)));
  outputs[dice.below(8)] ^= 1 + dice.below(3);
  return outputs.every((output, row) => output === exact[row]) ? inexactCell(dice) : outputs;
}

// A formula is an input's number, or a list of an operator and its operands.
function randomFormula(dice, depth) {
  if (depth === 0 || dice.oneIn(6)) return dice.oneIn(3) ? ["not", dice.below(3)] : dice.below(3);
  const operator = dice.pick(["and", "and", "or", "or", "xor", "not"]);
  const operands = operator === "not" ? [0] : [0, 1];
  return [operator, ...operands.map(() => randomFormula(dice, depth - 1))];
}

function evaluate(formula, inputs) {
  if (!Array.isArray(formula)) return inputs[formula];
  const [x, y] = formula.slice(1).map((operand) => evaluate(operand, inputs));
  return { not: 1 - x, and: x & y, or: x | y, xor: x ^ y }[formula[0]];
}

const italic = (text) =>
  text.replace(/[A-Za-z]/g, (letter) =>
    String.fromCodePoint(letter.charCodeAt(0) + (letter < "a" ? 0x1d434 - 65 : 0x1d44e - 97)),
  );

const paperNames = [
  ["A", "B", "Cin", "Sum", "Cout"],
  ["A", "B", "C_in", "S", "C_out"],
  ["Ai", "Bi", "Ci", "Si", "Ci+1"],
  ["Ai", "Bi", "Ci−1", "Si", "Ci"],
  ["Aₙ", "Bₙ", "Cₙ", "Sₙ", "Cₙ₊₁"],
  ["X", "Y", "Z", "Sum", "Carry"],
  ["A", "B", "Cᵢₙ", "Sum", "Cₒᵤₜ"],
];
const latexNames = [
  ["A", "B", "C_{in}", "Sum", "C_{out}"],
  ["A", "B", "C_{\\mathrm{in}}", "\\text{Sum}", "C_\\text{out}"],
  ["a_i", "b_i", "c_i", "s_i", "c_{i+1}"],
  ["\\mathit{A}", "\\mathit{B}", "{C}_{\\rm in}", "\\mathbf{S}", "{C}_{\\rm out}"],
];
const codeNames = [
  ["a", "b", "cin", "sum", "cout"],
  ["A", "B", "CI", "S", "CO"],
  ["x", "y", "carry_in", "sum_approx", "carry_out"],
];
const before = (sign) => (text) => sign + text;
const after = (sign) => (text) => text + sign;

/**
 * Each dialect has its signs and how tightly each binds in its own language, from 1. `not` is for
 * brackets and names, and `bar`, if given, is for names alone.
 */
function randomDialect(dice) {
  const usual = { or: 1, xor: 2, and: 3 };
  const paper = {
    names: dice.pick(paperNames),
    signs: { and: dice.pick(["", " ", "·", " ∗ ", "\u2009", "."]), or: " + ", xor: " ⊕ " },
    binds: usual,
    not: after(dice.pick(["'", "′", "’", "`"])),
    bar: dice.pick([
      undefined,
      (name) => `${name[0]}\u0304${name.slice(1)}`.normalize(),
      (name) => `${name[0]}'${name.slice(1)}`,
      (name) => name.replace(/[A-Za-z]/g, "$&\u0305"),
    ]),
    line: (text, i) => text + dice.pick(["", `   (${i + 1})`, `, (3.${i + 1})`, ` (7${"ab"[i]})`]),
    dress: dice.pick([(text) => text, italic, before("Design 2\n")]),
  };
  const latex = {
    names: dice.pick(latexNames),
    signs: { and: dice.pick([" ", "\\,", " \\cdot "]), or: " + ", xor: " \\oplus " },
    binds: usual,
    brackets: dice.pick([undefined, ["\\left(", "\\right)"], ["\\bigl[", "\\bigr]"]]),
    not: dice.pick([(text) => `\\overline{${text}}`, before("\\neg "), after("^{\\prime}")]),
    bar: dice.pick([undefined, (name) => name.replace(/^\w(?=_|$)|^.*/, "\\bar{$&}")]),
    ...dice.pick([
      { line: (text) => `$${text}$ \\\\ % as simulated` },
      { line: (text, i) => `\\begin{equation} ${text} \\tag{${i + 4}} \\end{equation}` },
      {
        equals: dice.pick([" &= ", " &=& "]),
        line: (text) => text + dice.pick([" \\label{eq:1} \\\\", " \\nonumber \\\\[2pt]"]),
        dress: (text) => `\\begin{eqnarray}\n${text}\\end{eqnarray}\n`,
      },
    ]),
  };
  const logical = dice.oneIn(2);
  const verilog = {
    names: dice.pick(codeNames),
    signs: {
      and: logical ? " && " : " & ",
      or: dice.pick([" | ", " /* or */ | ", "\n  | "]),
      xor: " ^ ",
    },
    binds: logical ? { and: 1, or: 2, xor: 3 } : usual,
    not: before(dice.pick(["~", "!"])),
    line: (text) => `assign ${text};${dice.pick(["", " // 2 gates", " /* a & b */"])}`,
  };
  const abel = {
    names: dice.pick(codeNames),
    signs: { and: " & ", or: dice.pick([" # ", "\n  # ", " #\n  "]), xor: " $ " },
    // In ABEL, OR and XOR bind equally, from the left.
    binds: { or: 1, xor: 1, and: 2 },
    not: before("!"),
    line: after(";"),
  };
  const python = {
    names: dice.pick(codeNames),
    signs: { and: dice.pick([" and ", " & "]), or: " or ", xor: " ^ " },
    not: dice.pick([before("~"), (text) => `(not ${text})`]),
    line: (text) => text + dice.pick(["", "  # cheap version", "  # see Table 2"]),
  };
  python.binds = python.signs.and === " & " ? usual : { or: 1, and: 2, xor: 3 };
  return dice.pick([paper, paper, latex, latex, verilog, abel, python]);
}

function written(formula, dialect, least = 0) {
  if (!Array.isArray(formula)) return dialect.names[formula];
  const [operator, x, y] = formula;
  const [open, close] = dialect.brackets ?? "()";
  if (operator === "not") {
    if (Array.isArray(x)) return dialect.not(open + written(x, dialect) + close);
    return (dialect.bar ?? dialect.not)(dialect.names[x]);
  }
  const binds = dialect.binds[operator];
  const text = [written(x, dialect, binds), written(y, dialect, binds + 1)];
  const joined = text.join(dialect.signs[operator]);
  return binds < least ? open + joined + close : joined;
}

/** Gives `text`, and the `outputs` of the cell that its writer meant. */
export function randomEquations(dice) {
  const dialect = randomDialect(dice);
  const formulas = [randomFormula(dice, 3), randomFormula(dice, 3)];
  const lines = formulas.map((formula, i) =>
    dialect.line(dialect.names[3 + i] + (dialect.equals ?? " = ") + written(formula, dialect), i),
  );
  const text = `${dice.shuffled(lines).join("\n")}\n`;
  return {
    text: dialect.dress?.(text) ?? text,
    outputs: rows.map((row) => {
      const [sum, carry] = formulas.map((formula) => evaluate(formula, inputsOf(row)));
      return sum + 2 * carry;
    }),
  };
}

const columnNames = [
  ...paperNames,
  ["Input A", "Input B", "Carry in (Cin)", "Sum (S)", "Carry out (Cout)"],
  ["A", "B", "Carry in", "Sum", "Carry out"],
  ["a_i", "b_i", "cin_i", "sum_o", "cout_o"],
];
const exactWords = ["Exact", "Accurate", "Correct", "Precise"];
const inexactWords = ["Approx.", "Incorrect", "Inexact", "Non-exact", "Inaccurate", "AMA7"];
const complements = [
  ...["_n", "_b", "_L", "B", "'", "#", " (active low)", "_bar", " inverted", "\u0305"].map(after),
  ...["/", "n", "~", "!", "not ", "-"].map(before),
];

/** The output columns: the cell alone, beside other adders, or inverted. */
function outputColumns(dice, names, outputs) {
  const pair = (cell, heading, rename = (name) => name) =>
    [0, 1].map((bit) => ({
      heading,
      name: rename(names[3 + bit]),
      values: cell.map((output) => (output >> bit) & 1),
    }));
  const named = (cell, word) => pair(cell, "", dice.pick([before(`${word} `), after(` ${word}`)]));
  const marked = dice.pick([pair, named]);
  const [right, wrong] = [dice.pick(exactWords), dice.pick(inexactWords)];
  const inverted = outputs.map((output) => 3 - output);
  const rival = outputs.map((output, row) => (row === 5 ? (output + 1) % 4 : output));
  const hasRival = rival.some((output, row) => output !== exact[row]);
  return dice.pick([
    { pairs: [pair(outputs, "")] },
    { pairs: [pair(outputs, "")] },
    { pairs: [pair(outputs, "Outputs")] },
    { pairs: [marked(exact, right), marked(outputs, wrong)] },
    { pairs: [marked(exact, right), marked(outputs, wrong)] },
    { pairs: [pair(exact, ""), named(outputs, wrong)] },
    { pairs: [pair(inverted, "", dice.pick(complements))] },
    { pairs: [pair(inverted, dice.pick(["Outputs (active low)", "Inverted outputs"]))] },
    { pairs: [marked(outputs, wrong), marked(rival, "LPAA 2")], unclear: hasRival },
  ]);
}

/** The same for a table. If it is `unclear`, it holds two approximate adders. */
export function randomTable(dice) {
  const outputs = inexactCell(dice);
  const [start, between, end] = dice.pick([
    ["", ",", ""],
    ["", ";", ""],
    ["", "\t", ""],
    ["", " ", ""],
    ["| ", " | ", " |"],
    ["", " & ", dice.pick([" \\\\", " \\\\ \\midrule[0.5pt]", " \\\\ \\cmidrule(lr){2-3}"])],
  ]);
  const [latex, spaced] = [between === " & ", between === " "];
  const names = dice.pick(latex ? latexNames : columnNames).map((n) => (latex ? `$${n}$` : n));
  const { pairs, unclear = false } = outputColumns(dice, names, outputs);
  const inputs = dice.shuffled([0, 1, 2]).map((i) => ({
    heading: "Inputs",
    name: names[i],
    values: rows.map((row) => inputsOf(row)[i]),
  }));
  const columns = [...inputs, ...dice.shuffled(pairs).flat()];
  const mark = dice.pick(
    latex
      ? ["#", "#~\\cmark", "\\textbf{#}", "$#^{\\dagger}$", "\\textcolor{red}{#}", "#$^{a}$"]
      : ["#", "# ✓", "#†", "#∗", "#\uF0FC", "#ü", "**#**", "#¹", "#<sup>1</sup>"],
  );
  const merged = !spaced && dice.oneIn(3);
  const first = inputs[0].values;
  const order = dice.shuffled(rows).sort((x, y) => (merged ? first[x] - first[y] : 0));
  const body = order.map((row, place) =>
    columns.map(({ values }, i) => {
      if (i > 0 || !merged) return (i < 3 ? "#" : mark).replace("#", values[row]);
      if (place % 4 > 0) return "";
      return latex ? `\\multirow{4}{*}{${values[row]}}` : values[row];
    }),
  );
  const headings = columns.map(({ heading }, i) => {
    if (heading === columns[i - 1]?.heading) return latex && heading ? undefined : "";
    return latex && heading ? `\\multicolumn{${i === 0 ? 3 : 2}}{c}{${heading}}` : heading;
  });
  const head = [
    ...(columns.at(-1).heading ? [headings.filter((cell) => cell !== undefined)] : []),
    columns.map(({ name }) => name),
  ];
  const text = [...head, ...body].map((cells) => `${start}${cells.join(between)}${end}\n`).join("");
  const title = dice.pick(["", "Table 3: a low-power cell\n"]);
  return {
    text: latex ? `\\begin{tabular}{ccc|cc}\n\\toprule\n${text}\\end{tabular}\n` : title + text,
    outputs,
    unclear,
  };
}

/** The same for a PLA. */
export function randomPla(dice) {
  const outputs = inexactCell(dice);
  const type = dice.pick(["", "f", "fr", "fdr", "r", "esop"]);
  const phase = dice.pick([0, 0, 1, 2, 3]);
  const bits = (value, one = "1", zero = "0") => [1, 2].map((bit) => (value & bit ? one : zero));
  const one = dice.pick(["1", "4"]);
  // An ESOP's first term is 1 everywhere, and the others take it back.
  const toggled = type === "esop" ? 3 : 0;
  const terms = dice.shuffled(rows).map((row) => {
    const value = outputs[row] ^ phase ^ toggled;
    const zero = type.endsWith("r") ? "0" : dice.pick(["0", "~", "3"]);
    const gap = dice.pick([" ", "|", "", "\n"]);
    return inputsOf(row).join("") + gap + bits(value, type === "r" ? "~" : one, zero).join("");
  });
  const lines = [
    dice.pick(["", "# written by espresso"]),
    ".i 3\n.o 2",
    dice.pick([".ilb a b cin\n.ob sum cout", ".ilb x y c\n.ob s carry"]),
    type && `.type ${type}`,
    phase ? `#.phase ${bits(3 - phase).join("")}` : dice.pick(["", ".phase 11", ".phase 1 1"]),
    toggled ? dice.pick(["--- 11", "222 44"]) : "",
    ...terms,
    dice.pick([".e", ".end", ""]),
  ];
  return { text: `${lines.filter(Boolean).join("\n")}\n`, outputs };
}
