import { html, nothing, type TemplateResult } from "lit";
import type { Failure } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { Context, View } from "../state/context.js";
import { Query } from "../state/query.js";
import { button } from "../ui/buttons.js";
import { card, scroller } from "../ui/card.js";
import { problem, textField } from "../ui/fields.js";
import { rounded } from "../ui/numbers.js";
import { copy, download } from "../ui/take-away.js";
import { costQuery } from "./area.js";
import { gateOptions } from "./prices.js";

/** More would hold up the page. The download has it all. */
const mostShownCharacters = 50_000;

/** The design's gates: their figures, and the Verilog. */
export class VerilogPanel {
  private name = "";
  private isShown = false;
  private failure: Failure | undefined;
  private readonly source: Query<"verilog">;

  constructor(private readonly context: Context) {
    this.source = new Query(context.session, "verilog");
  }

  render(view: View): TemplateResult {
    const { session } = this.context;
    const { value: cost, failure } = costQuery(session, session, view.text);
    const name = this.name.trim() || "adder";
    const options = { name, ...gateOptions(session) };
    const change = (action: () => void): void => {
      action();
      this.failure = undefined;
      session.update();
    };
    const deliver =
      (send: (text: string, source: HTMLElement) => unknown) => async (event: Event) => {
        const source = event.currentTarget as HTMLElement;
        try {
          send(await sharedEngine.ask("verilog", [view.text, options]), source);
        } catch (error) {
          this.failure = error as Failure;
          session.update();
        }
      };
    const gates = Object.entries(cost?.gates ?? {}).map(([gate, count]) => `${count} ${gate}`);
    return card(
      "verilog",
      "Gates and Verilog",
      html`<dl class="gate-figures">
          <div><dt>Area</dt><dd>${cost ? html`${rounded(cost.area)} µm²` : "–"}</dd></div>
          <div><dt>Delay</dt><dd>${cost ? html`${rounded(cost.delay)} ps` : "–"}</dd></div>
          <div><dt>Gates</dt><dd>${cost ? gates.join(", ") || "none" : "–"}</dd></div></dl>
        <p class="hint">${cost?.notes.join(" ")}</p>
        <div class="row fields">
          ${textField({
            label: "Module name",
            name: "module",
            value: this.name,
            placeholder: "adder",
            onInput: (text) =>
              change(() => {
                this.name = text;
              }),
          })}
          ${button(
            "Download Verilog",
            deliver((text, source) => download(`${name}.v`, text, "text/plain", source)),
            "primary",
          )}
          ${button("Copy Verilog", deliver(copy))}
          <button type="button" class="link" aria-expanded=${this.isShown}
            @click=${() =>
              change(() => {
                this.isShown = !this.isShown;
              })}>Show it</button></div>
        ${this.isShown ? this.listing(view, options) : nothing}
        ${problem(failure ?? this.failure ?? (this.isShown ? this.source.failure : undefined))}`,
    );
  }

  private listing(view: View, options: object): unknown {
    // The comment holds the design's name, so this asks with a text that a new name changes.
    const text = this.source.read(`${view.text} `, options);
    if (!text) return nothing;
    const shown =
      text.length > mostShownCharacters ? `${text.slice(0, mostShownCharacters)}…` : text;
    return scroller("The Verilog", html`<pre>${shown}</pre>`, "listing");
  }
}
