import { html, nothing, type TemplateResult } from "lit";
import type { FileOutline, NetlistAdder, Ports } from "../../wasm/api/index.js";
import type { Context, View } from "../state/context.js";
import { Query } from "../state/query.js";
import { button } from "../ui/buttons.js";
import { card } from "../ui/card.js";
import { textField } from "../ui/fields.js";

const roles: [key: keyof Ports, label: string, side: "inputs" | "outputs"][] = [
  ["a", "Operand a", "inputs"],
  ["b", "Operand b", "inputs"],
  ["carryIn", "Carry-in", "inputs"],
  ["sum", "Sum", "outputs"],
  ["carryOut", "Carry-out", "outputs"],
];

/** A field for each of an adder's ports, which offers the netlist's own. */
export function portFields(
  id: string,
  outline: FileOutline,
  ports: Ports,
  onChange: (ports: Ports, key: string) => void,
  disabled = false,
): TemplateResult {
  return html`<div class="form">
    ${roles.map(([key, label, side]) =>
      textField({
        label,
        name: `port-${key}`,
        value: ports[key],
        placeholder: "found by itself",
        list: `${id}-${side}`,
        disabled,
        onInput: (text) => onChange({ ...ports, [key]: text || undefined }, key),
      }),
    )}
    ${(["inputs", "outputs"] as const).map(
      (side) => html`<datalist id="${id}-${side}">
      ${outline[side].slice(0, 100).map(({ name, width }) => html`<option value=${name}>${width} ${width === 1 ? "bit" : "bits"}</option>`)}
      <option value="none"></option></datalist>`,
    )}
    <p class="hint wide">A port's name, a slice such as x[7:0], bits from the lowest such as i0,i2,i4, or “none” for a carry.</p>
  </div>`;
}

/** Stands where a chain has its table: a netlist's ports, and the named adder that it equals. */
export class NetlistPanel {
  private readonly opened: Query<"open">;
  private readonly outline: Query<"outline">;

  constructor(private readonly context: Context) {
    this.opened = new Query(context.session, "open");
    this.outline = new Query(context.session, "outline");
  }

  render({ text, description, readonly }: View): TemplateResult {
    const { session, edits } = this.context;
    const adder = description.design.adder as NetlistAdder;
    const opened = this.opened.read(text);
    const outline = this.outline.read(adder.source);
    const entered = session.draft.design && (session.draft.design.adder as NetlistAdder).ports;
    const ports = { carryIn: "none", carryOut: "none", ...opened?.ports, ...entered };
    const twin = opened?.sameAs;
    return card(
      "table",
      "Ports",
      html`
      ${opened?.notes.map(
        (note) => html`<p class="note">${note}
        ${twin && !readonly ? button("Open the named adder", () => edits.replace({ ...twin, inputs: description.design.inputs }), "link") : nothing}</p>`,
      )}
      ${outline && opened ? portFields("netlist", outline, ports, (changed, key) => edits.set({ adder: { ...adder, ports: changed } }, key), readonly) : nothing}`,
    );
  }
}
