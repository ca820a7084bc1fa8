import type { Cell, Chance, Design, FamilyAdder } from "../../wasm/api/index.js";
import { isChain, typedNumber } from "../state/edits.js";
import { compress, decompress } from "./compression.js";

/** What a share link holds. docs/design-document.md describes the format. */
export interface Link {
  design: Design;
  step: number;
  /** For an iframe: the panels to show, with no header around them. */
  embed?: string;
  view?: string;
}

const version = "1";
const adderKeys = ["m", "k", "fill", "r", "p", "q"] as const;
const inputKeys = ["a", "b", "carryIn"] as const;
const knownKeys = [
  "v",
  "z",
  "adder",
  "cells",
  "n",
  "encoding",
  "name",
  "step",
  "embed",
  "view",
  ...adderKeys,
  ...inputKeys,
];
const longestReadable = 600;
const mostCells = 4096;

/** Cells as "AMA1*3,0.2.1.3": a name or a table's outputs, and how many times it stands. */
function cellsText(cells: Cell[]): string {
  const runs: [text: string, count: number][] = [];
  for (const cell of cells) {
    const text = typeof cell === "string" ? cell : "outputs" in cell ? cell.outputs.join(".") : "";
    const last = runs.at(-1);
    if (last?.[0] === text) last[1]++;
    else runs.push([text, 1]);
  }
  return runs.map(([text, count]) => (count > 1 ? `${text}*${count}` : text)).join(",");
}

function parseCells(text: string): Cell[] {
  const cells: Cell[] = [];
  for (const run of text.split(",")) {
    const [, body, count = "1"] = /^([^*]+)(?:\*([1-9]\d*))?$/.exec(run) ?? [];
    if (!body || cells.length + Number(count) > mostCells)
      throw new Error("its list of cells cannot be read");
    const cell = /^\d/.test(body) ? { outputs: body.split(".").map(typedNumber) } : body;
    cells.push(...Array<Cell>(Number(count)).fill(cell));
  }
  return cells;
}

function readableFields({ adder, n, encoding, inputs, name }: Design): [string, unknown][] {
  const sizes = adder as FamilyAdder & { k?: number };
  return [
    ["adder", adder.type],
    ["n", n],
    ...adderKeys.map((key): [string, unknown] => [
      key,
      key === "k" && sizes.k === 1 ? undefined : sizes[key],
    ]),
    ["cells", isChain(adder) ? cellsText(adder.cells) : undefined],
    ["encoding", encoding],
    ...inputKeys.map((key): [string, unknown] => [key, inputs?.[key]]),
    ["name", name],
  ];
}

function fragment(fields: [string, unknown][]): string {
  const escaped = (value: unknown): string =>
    encodeURIComponent(String(value))
      .replace(/%2C|%2F/g, decodeURIComponent)
      .replace(/[()'!]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `#${fields
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(value)}`)
    .join("&")}`;
}

/** The fragment for a design as the core's `describe` spells it. */
export async function writeLink({ design, step, embed, view }: Link): Promise<string> {
  const wrap = (fields: [string, unknown][]): string =>
    fragment([["v", version], ...fields, ["embed", embed], ["view", view], ["step", step]]);
  const readable = design.adder.type === "netlist" ? undefined : wrap(readableFields(design));
  return readable && readable.length <= longestReadable
    ? readable
    : wrap([["z", await compress(JSON.stringify(design))]]);
}

function readFields(hash: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const pair of hash.replace(/^#/, "").split("&")) {
    const [, key = pair, value] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
    if (key === "v" && value !== version && /^\d+$/.test(value ?? ""))
      throw new Error(`it has version ${value}, and this medcal reads version ${version}`);
    if (value === undefined || !knownKeys.includes(key) || fields.has(key))
      throw new Error(`"${pair.slice(0, 30)}" does not belong in it`);
    fields.set(key, decodeURIComponent(value));
  }
  if (fields.get("v") !== version) throw new Error("it has no version");
  return fields;
}

function readDesign(fields: Map<string, string>): Design {
  const read = <Value>(key: string, parse: (text: string) => Value): Value | undefined => {
    const text = fields.get(key);
    return text === undefined ? undefined : parse(text);
  };
  const chances = (text: string): Chance | Chance[] =>
    text.includes(",") ? text.split(",") : text;
  const design = {
    name: fields.get("name"),
    n: read("n", typedNumber),
    adder: {
      type: fields.get("adder"),
      ...Object.fromEntries(adderKeys.map((key) => [key, read(key, typedNumber)])),
      cells: read("cells", parseCells),
    },
    encoding: fields.get("encoding"),
    inputs: Object.fromEntries(inputKeys.map((key) => [key, read(key, chances)])),
  };
  return design as Design;
}

/** Throws an Error that says what is wrong with the link. The core checks the design itself. */
export async function readLink(hash: string): Promise<Link> {
  const fields = readFields(hash);
  const step = fields.get("step") ?? "1";
  if (!/^[1-9]\d*$/.test(step)) throw new Error("its step is not a number");
  const packed = fields.get("z");
  const design = packed === undefined ? readDesign(fields) : JSON.parse(await decompress(packed));
  return { design, step: Number(step), embed: fields.get("embed"), view: fields.get("view") };
}
