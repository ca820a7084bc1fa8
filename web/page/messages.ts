import type { Design } from "../../wasm/api/index.js";
import { saveDesign } from "../ui/take-away.js";

export const byId = <Kind extends HTMLElement>(id: string): Kind =>
  document.getElementById(id) as Kind;

/** Fills one of the page's two alerts: about the link, or about the browser's storage. */
export function tell(id: "message" | "storage-message", ...parts: (string | Node)[]): void {
  const alert = byId(id);
  const text = parts.map((part) => (typeof part === "string" ? part : part.textContent)).join("");
  // A screen reader would read the same message out again.
  if (alert.textContent !== text) alert.replaceChildren(...parts);
}

/** `design` may be a function, for a button that stays while the design changes. */
export function saveButton(
  design: Design | (() => Design),
  label = "Save it as a file",
): HTMLElement {
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    textContent: label,
  });
  button.addEventListener("click", () => {
    const saved = typeof design === "function" ? design() : design;
    saveDesign(saved, saved.name ?? saved.adder.type);
  });
  return button;
}
