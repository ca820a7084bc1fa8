import type { Design } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { CalculatorState, MedCalculatorElement } from "../public.js";
import { paperExample } from "../state/examples.js";
import { readLink, writeLink } from "./link.js";

/** Browsers drop an address much longer than this. */
export const longestLink = 1_000_000;

/** What an entry of the browser's history holds: the state, and the last design that was valid. */
interface Entry {
  state: CalculatorState;
  design: Design;
}

/** Keeps the calculator and the address in step, so that Reload and Back lose nothing. */
export class Address {
  /** The last valid design, as the core spells it. */
  design: Design = paperExample;
  private work: Promise<void> = Promise.resolve();
  private restoring = false;
  private recordedText = "";
  private retry = 0;

  constructor(
    private readonly calculator: MedCalculatorElement,
    private readonly page: { tell(message: string): void; show(): void },
  ) {
    calculator.addEventListener("medcal-change", ({ detail }) => this.record(detail.isNewEdit));
    addEventListener("popstate", () => this.restore());
  }

  /** Waits for the address to catch up with the calculator. */
  settled(): Promise<void> {
    return this.work;
  }

  restore(): Promise<void> {
    this.page.tell("");
    this.restoring = true;
    clearTimeout(this.retry);
    return this.inTurn(async () => {
      const entry: Partial<Entry> | null = history.state;
      if (entry?.state?.version === 1 && entry.design) await this.showEntry(entry as Entry);
      else await this.showLink();
      this.page.show();
      this.restoring = false;
    });
  }

  record(isNewEdit: boolean): void {
    if (this.restoring || document.body.classList.contains("embedded")) return;
    const { state } = this.calculator;
    const isNewDesign = state.draft.text !== this.recordedText;
    this.recordedText = state.draft.text;
    void this.inTurn(async () => {
      if (isNewDesign) this.design = await this.spelled(state.draft.text).catch(() => this.design);
      // An address with no link stays so until something changes.
      if (!isNewEdit && !location.hash && state.step === 1 && !state.view) return;
      if (isNewEdit) this.page.tell("");
      await this.write(state, isNewEdit);
    });
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    this.work = this.work.then(task).catch(reportError);
    return this.work;
  }

  private async spelled(design: Design | string): Promise<Design> {
    return (await sharedEngine.ask("describe", [design])).design;
  }

  private async write(state: CalculatorState, isNewEdit: boolean): Promise<void> {
    const link = await writeLink({ design: this.design, step: state.step, view: state.view });
    const entry: Entry = { state, design: this.design };
    const url = link.length <= longestLink ? link : "#";
    clearTimeout(this.retry);
    try {
      history[isNewEdit ? "pushState" : "replaceState"](entry, "", url);
    } catch {
      // A browser refuses many changes in a row, such as from a slider; the retry below mends that.
    }
    if (history.state?.state?.step !== state.step)
      this.retry = window.setTimeout(() => this.record(false), 1000);
  }

  /** A draft that is not valid is shown over the last design that was. */
  private async showEntry({ state, design }: Entry): Promise<void> {
    this.design = design;
    if (!(await this.spelled(state.draft.text).catch(() => undefined))) {
      this.calculator.design = design;
      this.page.show();
      await new Promise((resolve) => {
        for (const name of ["medcal-result", "medcal-error"])
          this.calculator.addEventListener(name, resolve, { once: true });
      });
    }
    this.calculator.state = state;
  }

  private async showLink(): Promise<void> {
    let step = 1;
    this.calculator.view = undefined;
    this.design = paperExample;
    try {
      if (location.hash.length > 1) {
        const link = await readLink(location.hash);
        if (link.embed !== undefined) this.calculator.panels = link.embed;
        document.body.classList.toggle("embedded", link.embed !== undefined);
        this.design = await this.spelled(link.design);
        step = link.step;
        this.calculator.view = link.view;
      }
    } catch (error) {
      this.page.tell(
        `This link is damaged, so the paper's example is shown: ${(error as Error).message}.`,
      );
    }
    this.calculator.step = step;
    this.calculator.design = this.design;
  }
}
