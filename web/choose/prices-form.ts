import { html, type TemplateResult } from "lit";
import type { Failure } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { Session } from "../state/session.js";
import { button } from "../ui/buttons.js";
import { problem, textOf, typed } from "../ui/fields.js";
import { type Prices, pricesOf, setPrices } from "./prices.js";

type Kind = keyof Prices;

const wording = {
  gates: {
    label: "Your gates, as JSON in µm² and ps",
    example: '{"FA": {"area": 4.256, "delay": 80},\n "INV": {"area": 0.532}}',
  },
  cells: {
    label: "Your cells and their costs, as CSV or JSON",
    example: "exact, 24\nAMA1, 20\nAMA2, 14\nAMA5, 4",
  },
};

/** Takes the user's own gates and cells. They come into use only once the core has accepted them. */
export class PricesForm {
  private readonly drafts = { gates: "", cells: "" };
  private readonly failures: Partial<Record<Kind, Failure>> = {};

  constructor(private readonly session: Session) {}

  render(): TemplateResult {
    const inUse = Object.entries(pricesOf(this.session)).flatMap(([kind, text]) =>
      text ? [kind] : [],
    );
    return html`<details class="prices">
      <summary>Your own gates or cells${inUse.length > 0 ? ` (in use: ${inUse.join(" and ")})` : ""}</summary>
      <p class="hint">Gates change every area on this page. With a list of cells, the search uses those alone, and adds up their costs. Neither is saved with the design.</p>
      <div class="both">${this.field("gates")}${this.field("cells")}</div>
    </details>`;
  }

  private field(kind: Kind): TemplateResult {
    const { label, example } = wording[kind];
    const open = async (event: Event): Promise<void> => {
      const input = event.target as HTMLInputElement;
      const file = input.files?.[0];
      // Just past the limit is enough for the core to refuse it.
      const limit = (this.session.catalog?.limits.fileBytes ?? 0) + 1;
      const bytes = file && new Uint8Array(await file.slice(0, limit).arrayBuffer());
      input.value = "";
      if (bytes) await this.use(kind, bytes);
    };
    const type = (event: Event): void => {
      this.drafts[kind] = textOf(event);
    };
    return html`<div role="group" aria-label="Your ${kind}">
      <label class="field"><span>${label}</span><textarea name=${kind} rows="4" spellcheck="false"
        placeholder=${example} .value=${typed(this.drafts[kind])} @input=${type}></textarea></label>
      <div class="row">${button(`Use these ${kind}`, () => this.use(kind, this.drafts[kind]))}
        <label class="file-button">Open a file<input type="file" name="${kind}-file" @change=${open}></label>
        ${pricesOf(this.session)[kind] && button("Use the built-in ones", () => this.accept(kind, undefined), "link")}</div>
      ${problem(this.failures[kind])}</div>`;
  }

  private async use(kind: Kind, content: string | Uint8Array): Promise<void> {
    try {
      const text = (await sharedEngine.ask("readPrices", [content, { kind }])).text;
      this.drafts[kind] = text;
      this.accept(kind, text);
    } catch (error) {
      this.failures[kind] = error as Failure;
      this.session.update();
    }
  }

  private accept(kind: Kind, text: string | undefined): void {
    this.failures[kind] = undefined;
    setPrices(this.session, { ...pricesOf(this.session), [kind]: text });
  }
}
