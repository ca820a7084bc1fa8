import { html, nothing, type TemplateResult } from "lit";
import type { Design, Failure, SampleOptions, SampleOutline } from "../../wasm/api/index.js";
import { Engine } from "../engine/engine.js";
import type { Context, View } from "../state/context.js";
import { button } from "../ui/buttons.js";
import { scroller } from "../ui/card.js";
import { type Choice, options, problem, textOf } from "../ui/fields.js";
import { grouped } from "../ui/numbers.js";
import { bytesOf } from "./files.js";

/** What a file of samples is for. */
export type Target = "a" | "b" | "both" | "pairs";

const targets: Record<Target, string> = {
  a: "operand a",
  b: "operand b",
  both: "a and b alike",
  pairs: "pairs",
};

/** A file on its way in, with the answers that were given so far. */
interface Pending {
  file: File;
  target: Target | undefined;
  answers: SampleOptions;
  /** Whether n may grow to hold the values. */
  widens: boolean;
  failure?: Failure;
  outline?: SampleOutline;
  roles: string[];
}

/** Reads a file of samples into the design, and asks about whatever the file leaves open. */
export class SampleImport {
  /** Its own, so that an edit does not end a long read, and Cancel does. */
  private readonly engine = new Engine();
  private pending: Pending | undefined;
  /** How the last file was read. It is shown while the design holds what came of it. */
  private told: { text: string; inputs: Design["inputs"] } | undefined;

  constructor(private readonly context: Context) {}

  open([file, ...others]: File[], target?: Target): void {
    if (!file) return;
    this.pending = { file, target, answers: {}, widens: false, roles: [] };
    this.told = undefined;
    if (others.length > 0)
      this.pending.failure = { code: "bad-file", message: "drop one file at a time", path: "" };
    void this.read();
  }

  stop(): void {
    this.engine.stop();
    // A question stays, to be answered on return.
    if (this.pending?.target && !this.pending.failure) this.pending = undefined;
  }

  render(view: View): unknown {
    const { pending, told } = this;
    if (!pending) {
      const isCurrent = told && told.inputs === this.context.session.design.inputs;
      return isCurrent ? html`<p class="note" role="status">${told.text}</p>` : nothing;
    }
    const { file, target, failure } = pending;
    const cancel = button("Cancel", () => this.close());
    if (failure) {
      return html`<div class="question" role="group" aria-label="Opening ${file.name}">
        ${problem({ message: `${file.name}: ${failure.brief ?? failure.message}` })}
        ${failure.remedy === "choose-columns" ? this.columnChooser(pending) : nothing}
        <div class="row">${this.remedies(pending, view)}${cancel}</div></div>`;
    }
    const choices = Object.entries(targets).map(([name, label]) =>
      button(label, () => this.answer({ target: name as Target })),
    );
    return html`<div class="note row way-on" role="status">
      <span>${target ? `Reading ${file.name}…` : `Use ${file.name} for`}</span>${target ? nothing : choices}${cancel}</div>`;
  }

  private close(): void {
    this.engine.stop();
    this.pending = undefined;
    this.context.session.update();
  }

  private answer(changes: Partial<Pending>, answers: SampleOptions = {}): void {
    const { pending } = this;
    if (!pending) return;
    this.pending = {
      ...pending,
      ...changes,
      answers: { ...pending.answers, ...answers },
      failure: undefined,
    };
    void this.read();
  }

  private async read(): Promise<void> {
    const { session } = this.context;
    const { pending, engine } = this;
    engine.stop();
    session.update();
    const description = session.accepted?.description;
    if (!pending?.target || pending.failure || !description || !session.catalog) return;
    let content: Uint8Array | undefined;
    try {
      content = await bytesOf(pending.file, session.catalog.limits.sampleBytes);
      if (this.pending !== pending) return;
      const reading: SampleOptions = {
        kind: pending.target === "pairs" ? "pairs" : "operand",
        n: pending.widens ? undefined : description.n,
        encoding: description.design.encoding,
        ...pending.answers,
      };
      const samples = await engine.ask("readSamples", [content, reading]);
      const { inputs } = session.design;
      const operand = "histogram" in samples ? { histogram: samples.histogram } : undefined;
      const sets = (name: Target): boolean => pending.target === name || pending.target === "both";
      const changed =
        "pairs" in samples
          ? { carryIn: inputs?.carryIn, pairs: samples.pairs }
          : {
              ...inputs,
              pairs: undefined,
              ...(sets("a") && { a: operand }),
              ...(sets("b") && { b: operand }),
            };
      const { encoding } = pending.answers;
      this.context.edits.set({
        inputs: changed,
        ...(encoding && { encoding }),
        ...(samples.bits > description.n && { n: samples.bits }),
      });
      const count = `${grouped(String(samples.samples))} ${samples.samples === 1 ? "sample" : "samples"}`;
      const summary = `${pending.file.name}: ${count} for ${targets[pending.target]}.`;
      this.told = { text: [summary, ...samples.notes].join(" "), inputs: changed };
      this.close();
    } catch (error) {
      const failure = error as Failure;
      if (content && failure.remedy === "choose-columns")
        pending.outline ??= await engine.ask("outlineSamples", [content]).catch(() => undefined);
      pending.failure = failure;
      engine.stop();
      session.update();
    }
  }

  private remedies({ failure, outline, roles }: Pending, { description }: View): unknown {
    const offer = (label: string, answers: SampleOptions, widens?: true): TemplateResult =>
      button(label, () => this.answer(widens ? { widens } : {}, answers), "primary");
    const canWiden = description.kind !== "netlist" && description.design.encoding !== "carry-sign";
    const widen = canWiden ? offer("Widen n to fit", {}, true) : nothing;
    switch (failure?.remedy) {
      case "choose-columns":
        return button(
          "Use these columns",
          () => this.answer({}, { columns: outline?.rows[0]?.map((_, i) => roles[i] ?? "-") }),
          "primary",
        );
      case "choose-base":
        return [
          offer("Binary", { base: 2 }),
          offer("Decimal", { base: 10 }),
          offer("Hexadecimal", { base: 16 }),
        ];
      case "use-signed":
        return offer("Make the operands signed", { encoding: "signed" });
      case "read-twos-complement":
        return [offer("Read the top bit as the sign", { twosComplement: true }), widen];
      case "widen":
        return widen;
      default:
        return nothing;
    }
  }

  private columnChooser({ outline, roles, target }: Pending): unknown {
    if (!outline) return nothing;
    const choices: Choice[] = [
      ["-", "skip"],
      ...(target === "pairs" ? ["a", "b"] : ["value"]),
      "count",
    ];
    const head = (_: string, i: number): TemplateResult => {
      const choose = (event: Event): void => {
        roles[i] = textOf(event);
      };
      return html`<th scope="col"><span>${outline.header[i] || `Column ${i + 1}`}</span>
        <select aria-label="Column ${i + 1} is" @change=${choose}>${options(choices, roles[i] ?? "-")}</select></th>`;
    };
    return scroller(
      "The file's first rows",
      html`<table class="preview"><thead><tr>${outline.rows[0]?.map(head)}</tr></thead>
        <tbody>${outline.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table>`,
    );
  }
}
