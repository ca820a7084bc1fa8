import type { MedCalculatorElement } from "../public.js";
import { copy } from "../ui/take-away.js";
import type { Address } from "./address.js";
import type { Showing } from "./link.js";
import { byId, saveButton } from "./messages.js";
import { elementSnippet, iframeSnippet, pageUrl } from "./snippets.js";

/** Fills a dialog's field with a link, or says in its place that the design fits in none. */
function offer(id: string, text: string | undefined, address: Address): void {
  byId<HTMLTextAreaElement>(id).value = text ?? "";
  for (const part of document.querySelectorAll<HTMLElement>(
    `#${id}, [for=${id}], [data-copy=${id}]`,
  ))
    part.hidden = text === undefined;
  const instead = [
    "This design is too large for a link. Save it, and pass on the file. ",
    saveButton(address.design),
  ];
  byId(`${id}-refusal`).replaceChildren(...(text === undefined ? instead : []));
}

async function fillShare(calculator: MedCalculatorElement, address: Address): Promise<void> {
  const { step, view, method } = calculator.state;
  const link = await address.link({ step, view, method });
  offer("link", link && pageUrl() + link, address);
}

async function fillEmbed(calculator: MedCalculatorElement, address: Address): Promise<void> {
  const embed = byId<HTMLSelectElement>("embed-panels").value;
  const showing: Showing = {
    embed,
    step: calculator.step,
    method: calculator.state.method,
    view: embed ? undefined : calculator.view,
    theme: (byId<HTMLSelectElement>("embed-theme").value || undefined) as Showing["theme"],
  };
  byId<HTMLTextAreaElement>("element-snippet").value = elementSnippet(address.design, showing);
  const link = await address.link(showing);
  offer("iframe-snippet", link && iframeSnippet(link, showing), address);
}

/** Share link and Embed. */
export function wireDialogs(calculator: MedCalculatorElement, address: Address): void {
  for (const [name, fill] of [
    ["share", fillShare],
    ["embed", fillEmbed],
  ] as const) {
    const dialog = byId<HTMLDialogElement>(`${name}-dialog`);
    byId(name).addEventListener("click", async () => {
      await address.settled();
      await fill(calculator, address);
      dialog.showModal();
    });
    dialog.addEventListener("change", () => fill(calculator, address));
  }
  for (const button of document.querySelectorAll<HTMLElement>("[data-copy]")) {
    button.addEventListener("click", () =>
      copy(byId<HTMLTextAreaElement>(button.dataset.copy ?? "").value, button),
    );
  }
}
