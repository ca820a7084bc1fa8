import { html, nothing, type TemplateResult } from "lit";
import type { Chance, Encoding, FamilyAdder, Inputs } from "../../wasm/api/index.js";
import type { Context, View } from "../state/context.js";
import { isChain } from "../state/edits.js";
import { draftOf } from "../state/session.js";
import { typedNumber } from "../state/settings.js";
import { card } from "../ui/card.js";
import {
  type Choice,
  numberField,
  options,
  selectField,
  textField,
  textOf,
  typed,
} from "../ui/fields.js";
import { diagram } from "./diagram.js";

const keyLabels = {
  m: "approx. bits",
  fill: "constant bit",
  r: "result bits",
  p: "carry bits",
  q: "window bits",
};
const encodings: Choice[] = [
  ["unsigned", "Unsigned"],
  ["signed", "Signed (two's complement)"],
  ["carry-sign", "Carry as sign (μ = −1)"],
];

const sizeLabel = (symbol: string, meaning: string): TemplateResult =>
  html`<i>${symbol}</i> ${meaning}`;

/** JSON with a key on each line, but a table's numbers side by side. */
const readable = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(/\[\n[\d\s,.]+\]/g, (list) => list.replace(/\s+/g, ""));

/** The kind of adder, its sizes and its operands. */
export class DesignPanel {
  private jsonOpen = false;

  constructor(private readonly context: Context) {}

  render(view: View, messages: TemplateResult): TemplateResult {
    const { session } = this.context;
    return card(
      "design",
      "Adder",
      html`
      ${this.chooser(view)}
      <div class="sizes">${this.sizes(view)}</div>
      ${messages}
      ${diagram(session, view)}
      <details><summary>Operands and name</summary>${this.operands(view)}</details>
      <details @toggle=${(event: Event) => this.toggleJson(event)}><summary>Design as JSON</summary>${this.jsonOpen ? this.json(view) : nothing}</details>`,
    );
  }

  private isInvalid(path: string): boolean {
    return this.context.session.failure?.path.replace(/\[\d+\]$/, "") === path;
  }

  private chooser({ catalog, readonly }: View): TemplateResult {
    const { adder } = this.context.session.design;
    const only =
      isChain(adder) && adder.cells.length === 1 && (adder.k ?? 1) === 1
        ? adder.cells[0]
        : undefined;
    const chosen = typeof only === "string" ? only : adder.type;
    const entry = [...catalog.cells, ...catalog.families].find(({ name }) => name === chosen);
    const group = (label: string, entries: { name: string }[]): TemplateResult =>
      html`<optgroup label=${label}>${options(
        entries.map(({ name }) => name),
        chosen,
      )}</optgroup>`;
    const line =
      adder.type === "netlist"
        ? "Any combinational adder, as its gates."
        : "A truth table for each stage, joined by their carries.";
    return html`<label class="field"><span class="unseen">Kind of adder</span>
      <select name="adder" ?disabled=${readonly} @change=${(event: Event) => this.context.edits.choose(textOf(event))}>
        ${options([["chain", "Chain of truth tables"], ...(adder.type === "netlist" ? [["netlist", "Netlist"] as Choice] : [])], chosen)}
        ${group("A named cell in every stage", catalog.cells)}
        ${group(
          "Lower-part families",
          catalog.families.filter(({ kind }) => kind === "lower-part"),
        )}
        ${group(
          "Block families",
          catalog.families.filter(({ kind }) => kind === "block"),
        )}
      </select></label>
      <p class="hint">${entry?.definition ?? line} ${entry?.credit ? html`<cite>${entry.credit}</cite>` : nothing}</p>`;
  }

  private sizes({ catalog, description, readonly }: View): unknown[] {
    const { session, edits } = this.context;
    const { n, adder } = session.design;
    const keys = isChain(adder)
      ? (["m"] as const)
      : (catalog.families.find(({ name }) => name === adder.type)?.keys ?? []);
    const k = isChain(adder) ? (adder.k ?? 1) : undefined;
    return [
      numberField({
        label: sizeLabel("n", "operand bits"),
        name: "n",
        value: n,
        placeholder: description.m === null ? description.n : `${description.m} (= m)`,
        min: description.m ?? 1,
        invalid: this.isInvalid("n"),
        disabled: readonly || adder.type === "netlist",
        onInput: (text) => edits.set({ n: text === "" ? undefined : typedNumber(text) }, "n"),
      }),
      ...keys.map((key) =>
        numberField({
          label: sizeLabel(key, keyLabels[key]),
          name: key,
          value: (adder as FamilyAdder)[key] ?? 0,
          min: key === "p" || key === "fill" ? 0 : 1,
          invalid: this.isInvalid(`adder.${key}`),
          disabled: readonly,
          onInput: (text) => edits.setKey(key, typedNumber(text)),
        }),
      ),
      k === undefined
        ? nothing
        : numberField({
            label: sizeLabel("k", "bits a stage"),
            name: "k",
            value: k,
            min: 1,
            max: catalog.limits.cellBits,
            invalid: this.isInvalid("adder.k"),
            disabled: readonly,
            onInput: (text) => edits.setK(typedNumber(text)),
          }),
    ];
  }

  private operands({ description, readonly }: View): TemplateResult {
    const { session, edits } = this.context;
    const { name, encoding = "unsigned", inputs } = session.design;
    const chanceField = (
      key: keyof Inputs,
      label: string,
      placeholder: string,
      disabled = false,
    ): TemplateResult =>
      textField({
        label,
        name: key,
        placeholder,
        value: [inputs?.[key] ?? []].flat().join(" "),
        invalid: this.isInvalid(`inputs.${key}`),
        disabled: readonly || disabled,
        onInput(text) {
          // A comma between two digits may be a decimal mark, so it is left for the core to refuse.
          const list: Chance[] = text.split(/[\s;]+|,(?=\s|$|\d\s*[./])/).filter(Boolean);
          edits.set({ inputs: { ...inputs, [key]: list.length > 1 ? list : list[0] } }, key);
        },
      });
    return html`<div class="form">
      ${selectField(
        {
          label: "Encoding",
          name: "encoding",
          value: encoding,
          invalid: this.isInvalid("encoding"),
          disabled: readonly,
          onInput: (text) => edits.set({ encoding: text as Encoding }),
        },
        encodings,
      )}
      ${chanceField("carryIn", "Carry-in (0, 1 or a chance)", "0", !description.hasCarryIn && !inputs?.carryIn)}
      ${chanceField("a", "Chance of a 1 in a", "1/2")}
      ${chanceField("b", "Chance of a 1 in b", "1/2")}
      <p class="hint wide">A chance is such as 0.3 or 1/3. Give one for all bits, or a list from bit 0 with spaces between; the last repeats.</p>
      <div class="wide">${textField({
        label: "Name",
        name: "name",
        value: name,
        placeholder: description.summary,
        disabled: readonly,
        onInput: (text) => edits.rename(text),
      })}</div>
    </div>`;
  }

  private toggleJson(event: Event): void {
    this.jsonOpen = (event.target as HTMLDetailsElement).open;
    this.context.session.update();
  }

  private json({ readonly }: View): TemplateResult {
    const { session } = this.context;
    const { text, design } = session.draft;
    const asTyped = !design && (session.failure || session.checking || text.includes("\n"));
    return html`<textarea name="json" aria-label="Design as JSON" rows="10" spellcheck="false" ?readonly=${readonly}
      .value=${typed(asTyped ? text : readable(session.design))}
      @input=${(event: Event) => session.commit(draftOf(textOf(event)), "json")}></textarea>`;
  }
}
