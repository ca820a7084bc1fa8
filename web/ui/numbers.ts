import { html, type TemplateResult } from "lit";

/** With a typographic minus. */
export const minus = (text: string | number): string => String(text).replace(/^-/, "−");

export const withSign = (number: number): string => (number > 0 ? `+${number}` : minus(number));

export const binary = (value: number, bits: number): string =>
  value.toString(2).padStart(bits, "0");

/** The core's decimal, with its exponent raised. */
export function decimal(text: string): TemplateResult {
  const [mantissa = "", exponent] = text.split("e");
  if (exponent === undefined) return html`${minus(mantissa)}`;
  return html`${minus(mantissa)}<span class="power"> × 10<span class="unseen">^</span><sup>${minus(exponent.replace("+", ""))}</sup></span>`;
}

/** The ends of a long whole number or fraction. */
export function shortened(text: string, longest = 24): string {
  if (text.length <= longest) return minus(text);
  const end = Math.floor(longest / (text.includes("/") ? 4 : 2)) - 1;
  return minus(
    text
      .split("/")
      .map((part) =>
        part.length > 2 * end + 1 ? `${part.slice(0, end)}…${part.slice(-end)}` : part,
      )
      .join("/"),
  );
}

/** An exact value, folded when it is long. */
export function foldable(text: string, longest = 24): TemplateResult {
  if (text.length <= longest) return html`<span class="fraction">${minus(text)}</span>`;
  return html`<details class="long"><summary title="Show all ${text.length} characters">${shortened(text, longest)}</summary
    ><span class="fraction">${minus(text)}</span></details>`;
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  if (milliseconds >= 1) return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
  return milliseconds > 0 ? `${Math.round(milliseconds * 1000)} µs` : "under 0.1 ms";
}
