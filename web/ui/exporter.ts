import { html, type TemplateResult } from "lit";
import type { Failure, Format } from "../../wasm/api/index.js";
import type { Session } from "../state/session.js";
import { button } from "./buttons.js";
import { options, problem, textOf } from "./fields.js";
import { copy, download, fileName } from "./take-away.js";

const formats = {
  latex: { label: "LaTeX", ending: ".tex", type: "application/x-tex" },
  markdown: { label: "Markdown", ending: ".md", type: "text/markdown" },
  csv: { label: "CSV", ending: ".csv", type: "text/csv" },
  html: { label: "HTML", ending: ".html", type: "text/html" },
};

/** Offers a table that the core formats, to copy or to download. */
export class Exporter {
  private format: keyof typeof formats = "latex";
  private failure: Failure | undefined;

  constructor(
    private readonly session: Session,
    private readonly subject: string,
  ) {}

  render(title: string, write: (format: Format) => Promise<string>): TemplateResult {
    const deliver =
      (send: (text: string, source: HTMLElement) => unknown) => async (event: Event) => {
        const source = event.currentTarget as HTMLElement;
        try {
          send(await write(this.format), source);
          this.failure = undefined;
        } catch (error) {
          this.failure = error as Failure;
        }
        this.session.update();
      };
    const save = (text: string, source: HTMLElement): void => {
      const { ending, type } = formats[this.format];
      download(fileName(`${title} ${this.subject}`, ending), text, type, source);
    };
    const choose = (event: Event): void => {
      this.format = textOf(event) as keyof typeof formats;
    };
    return html`<div class="export" role="group" aria-label="Export the ${this.subject}">
      <select aria-label="Format of the ${this.subject}" @change=${choose}>
        ${options(
          Object.entries(formats).map(([name, { label }]) => [name, label]),
          this.format,
        )}
      </select>
      ${button("Copy", deliver(copy))}${button("Download", deliver(save))}
    </div>${problem(this.failure)}`;
  }
}
