import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Session } from "../state/session.js";
import { iconButton, withCommas } from "../ui/buttons.js";
import { textOf } from "../ui/fields.js";

const millisecondsPerStep = 1600;

/** Iterations count from 1, as in the paper, and stages from 0, like bits. */
function positionOf({ method, step, lastStep }: Session): string {
  if (method === "linear")
    return step === lastStep
      ? "Closing sum"
      : `Stage ${withCommas(step - 1)} of 0–${withCommas(lastStep - 2)}`;
  return step === lastStep
    ? "Final sums"
    : `Iteration ${withCommas(step)} of ${withCommas(lastStep - 1)}`;
}

/** The controls that move through the steps. */
export class Player {
  private timer: number | undefined;

  constructor(private readonly session: Session) {}

  get playing(): boolean {
    return this.timer !== undefined;
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  go(step: number): void {
    this.pause();
    this.session.goToStep(step);
  }

  toggle(): void {
    const { session } = this;
    if (this.playing) {
      this.go(session.step);
      return;
    }
    session.goToStep(session.step === session.lastStep ? 1 : session.step);
    this.timer = window.setInterval(() => {
      session.goToStep(session.step + 1);
      if (session.step >= session.lastStep) this.pause();
    }, millisecondsPerStep);
  }

  /** A clicker sends PageUp and PageDown, which outside Present mode are left to the page or its slides. */
  onKey(event: KeyboardEvent, presenting: boolean): void {
    const target = event.target as Element;
    if (
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      target.matches("select, input:not([type=range], [type=checkbox])")
    )
      return;
    const { step, lastStep } = this.session;
    const destinations: Record<string, number> = {
      ArrowLeft: step - 1,
      ArrowRight: step + 1,
      Home: 1,
      End: lastStep,
      ...(presenting && {
        PageUp: step - 1,
        PageDown: step + 1,
        ArrowUp: step - 1,
        ArrowDown: step + 1,
      }),
    };
    const destination = destinations[event.key];
    if (destination === undefined) return;
    event.preventDefault();
    this.go(destination);
  }

  render(): TemplateResult {
    const { step, lastStep } = this.session;
    const position = positionOf(this.session);
    return html`<div class="transport">
      <div class="row">
        ${iconButton("first", "First step", () => this.go(1), step > 1)}
        ${iconButton("previous", "Previous step", () => this.go(step - 1), step > 1)}
        ${iconButton(this.playing ? "pause" : "play", this.playing ? "Pause" : "Play", () => this.toggle())}
        ${iconButton("next", "Next step", () => this.go(step + 1), step < lastStep)}
        ${iconButton("last", "Last step", () => this.go(lastStep), step < lastStep)}
      </div>
      <input type="range" aria-label="Step" aria-valuetext=${position} min="1" max=${lastStep} .value=${live(String(step))}
        @input=${(event: Event) => this.go(Number(textOf(event)))}>
      <b class="position">${position}</b>
    </div>`;
  }
}
