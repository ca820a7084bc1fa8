import { html, nothing, type TemplateResult } from "lit";
import type { Addition } from "../../wasm/api/index.js";
import type { Context, View } from "../state/context.js";
import { Query } from "../state/query.js";
import { button, pager } from "../ui/buttons.js";
import { card, scroller } from "../ui/card.js";
import { checkbox, problem, textField } from "../ui/fields.js";
import { foldable, shortened } from "../ui/numbers.js";

interface Operands {
  a: string;
  b: string;
  carryIn: 0 | 1;
}

/** One addition, bit by bit. It shows the worst case until other operands are given. */
export class AdditionPanel {
  private readonly addition: Query<"add">;
  private entered: Operands | undefined;
  private firstBit = 0;

  constructor(private readonly context: Context) {
    this.addition = new Query(context.session, "add");
  }

  async showWorstCase(): Promise<void> {
    this.enter(undefined);
    (await this.context.find(".addition-card"))?.scrollIntoView({ block: "nearest" });
    (await this.context.find(".addition-card input"))?.focus({ preventScroll: true });
  }

  render(view: View): TemplateResult {
    const { session } = this.context;
    const { hasCarryIn } = view.description;
    const witness = (session.failure ? session.result : session.analysis?.result)?.metrics.wce
      ?.witness;
    const chosen = this.entered ?? witness ?? { a: "0", b: "0", carryIn: 0 };
    const operands: Operands = { ...chosen, carryIn: hasCarryIn ? chosen.carryIn : 0 };
    const settled = session.result || session.failure;
    const addition = settled
      ? this.addition.read(view.text, operands.a, operands.b, { carryIn: operands.carryIn })
      : this.addition.value;
    const field = (key: "a" | "b"): TemplateResult =>
      textField({
        label: `Operand ${key}`,
        name: `operand-${key}`,
        value: operands[key],
        invalid: this.addition.failure?.path === key,
        onInput: (text) => this.enter({ ...operands, [key]: text }),
      });
    const worst = this.entered
      ? button("Worst case", () => this.enter(undefined))
      : html`<span class="hint">the worst case</span>`;
    return card(
      "addition",
      "One addition",
      html`
      <div class="row fields">${field("a")}${field("b")}
        ${hasCarryIn ? checkbox("Carry-in", operands.carryIn === 1, (on) => this.enter({ ...operands, carryIn: on ? 1 : 0 })) : nothing}</div>
      ${problem(this.addition.failure)}
      ${addition ? this.worked(addition, view) : nothing}`,
      witness ? worst : nothing,
    );
  }

  private enter(operands: Operands | undefined): void {
    this.entered = operands;
    this.context.session.update();
  }

  private flip(addition: Addition, key: "a" | "b", bit: number, signed: boolean): void {
    const flipped = BigInt(addition[key]) ^ (1n << BigInt(bit));
    const { a, b, carryIn } = addition;
    this.enter({
      a,
      b,
      carryIn,
      [key]: String(signed ? BigInt.asIntN(addition.n, flipped) : flipped),
    });
  }

  private worked(addition: Addition, { description, chartWidth }: View): TemplateResult {
    const { n, exact, approx } = addition;
    const bitsPerPage = n <= 8 ? 9 : Math.max(6, Math.floor((chartWidth - 250) / 24));
    this.firstBit = this.firstBit > n ? 0 : this.firstBit - (this.firstBit % bitsPerPage);
    const top = Math.min(this.firstBit + bitsPerPage - 1, n);
    const bits = Array.from({ length: top - this.firstBit + 1 }, (_, i) => top - i);
    const line = (
      label: string,
      kind: string,
      cell: (bit: number) => unknown,
      value = "",
    ): TemplateResult =>
      html`<tr class=${kind}><th scope="row">${label}</th>${bits.map((bit) => html`<td>${cell(bit)}</td>`)}<td class="value">${shortened(value, 12)}</td></tr>`;
    const operand =
      (key: "a" | "b", values: number[]) =>
      (bit: number): unknown =>
        bit === n
          ? nothing
          : html`<button type="button" class="bit" aria-pressed=${values[bit] === 1} aria-label="Bit ${bit} of ${key}: ${values[bit]}"
        @click=${() => this.flip(addition, key, bit, description.encoding === "signed")}>${values[bit]}</button>`;
    const against =
      (own: (number | null)[], right: (number | null)[]) =>
      (bit: number): unknown =>
        own[bit] === null || own[bit] === right[bit] ? own[bit] : html`<mark>${own[bit]}</mark>`;
    const turnTo = (first: number): void => {
      this.firstBit = first;
      this.context.session.update();
    };
    return html`${scroller(
      "The addition, bit by bit",
      html`<table class="addition">
        <thead><tr><th scope="col">Bit</th>${bits.map((bit) => html`<th scope="col">${bit}</th>`)}<th scope="col" class="value">Value</th></tr></thead>
        <tbody>
          ${line("a", "", operand("a", addition.aBits), addition.a)}
          ${line("b", "", operand("b", addition.bBits), addition.b)}
          ${line("carries", "exact carries", (bit) => exact.carries[bit])}
          ${line("Exact", "exact sum", (bit) => exact.bits[bit], exact.value)}
          ${approx.carries.some((carry) => carry !== null) ? line("carries", "approx carries", against(approx.carries, exact.carries)) : nothing}
          ${line("Approximate", "approx sum", against(approx.bits, exact.bits), approx.value)}
        </tbody></table>`,
    )}
      ${pager("bits", this.firstBit, bitsPerPage, n + 1, turnTo, 0)}
      <div class="figures outcome" role="status">error = exact − approximate = <b>${foldable(addition.error)}</b></div>
      <p class="hint">A carry stands above the bit that it enters. Bits that differ from the exact adder's are boxed.</p>`;
  }
}
