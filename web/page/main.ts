import "../element.js";
import { copy } from "../ui/take-away.js";
import { Address, longestLink } from "./address.js";
import { writeLink } from "./link.js";
import { elementSnippet, iframeSnippet, pageUrl } from "./snippets.js";
import { loadSaved, type Saved, save, watchSaved } from "./storage.js";

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

function tell(message: string): void {
  byId("message").textContent = message;
}

const calculator = document.createElement("med-calculator");
const address = new Address(calculator, {
  tell,
  // The element joins the page only with its design, so that no other one flashes up first.
  show: () => calculator.isConnected || byId("calculator").replaceChildren(calculator),
});

function showSaved(): void {
  const { pinned, theme } = loadSaved();
  calculator.pinned = pinned;
  document.documentElement.dataset.theme = theme;
  byId<HTMLSelectElement>("theme").value = theme;
}

function keepSaved(): void {
  let pinned = calculator.pinned.join();
  watchSaved(showSaved);
  byId("theme").addEventListener("change", (event) => {
    const theme = (event.target as HTMLSelectElement).value as Saved["theme"];
    document.documentElement.dataset.theme = theme;
    save({ theme });
  });
  calculator.addEventListener("medcal-change", () => {
    if (calculator.pinned.join() === pinned) return;
    pinned = calculator.pinned.join();
    if (!save({ pinned: calculator.pinned }))
      tell(
        "This browser has no room to keep the pinned designs, so they will be gone after a reload.",
      );
  });
}

async function fillShare(): Promise<void> {
  await address.settled();
  const link = await writeLink({
    design: address.design,
    step: calculator.step,
    view: calculator.state.view,
  });
  byId<HTMLTextAreaElement>("link").value =
    link.length <= longestLink
      ? pageUrl() + link
      : "This design is too large for a link. Save it as a file instead.";
}

async function fillEmbed(): Promise<void> {
  await address.settled();
  const panels = byId<HTMLSelectElement>("embed-panels").value;
  byId<HTMLTextAreaElement>("element-snippet").value = elementSnippet(
    address.design,
    calculator.step,
    panels,
  );
  byId<HTMLTextAreaElement>("iframe-snippet").value = await iframeSnippet(
    address.design,
    calculator.step,
    panels,
  );
}

function wireDialogs(): void {
  for (const [name, fill] of [
    ["share", fillShare],
    ["embed", fillEmbed],
  ] as const) {
    byId(name).addEventListener("click", async () => {
      await fill();
      byId<HTMLDialogElement>(`${name}-dialog`).showModal();
    });
  }
  byId("embed-panels").addEventListener("change", fillEmbed);
  for (const button of document.querySelectorAll<HTMLElement>("[data-copy]")) {
    button.addEventListener("click", () =>
      copy(byId<HTMLTextAreaElement>(button.dataset.copy ?? "").value, button),
    );
  }
}

/** The full page, unlike an embed, also takes keys, pastes and drops that land outside any field. */
function takeStrayInput(): void {
  const inField = (event: Event): boolean =>
    (event.composedPath()[0] as Element).matches?.("input, textarea, select, dialog *");
  addEventListener("keydown", (event) => {
    if (inField(event) || event.altKey) return;
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key === "y" || (key === "z" && event.shiftKey)) calculator.redo();
      else if (key === "z") calculator.undo();
    } else if (calculator.view === "steps" && (key === "arrowleft" || key === "arrowright")) {
      calculator.step += key === "arrowleft" ? -1 : 1;
      address.record(false);
    }
  });
  addEventListener("paste", (event) => {
    const { files, types = [] } = event.clipboardData ?? {};
    // A spreadsheet puts a picture of the cells beside their text.
    const source = types.includes("text/plain")
      ? event.clipboardData?.getData("text/plain")
      : [...(files ?? [])];
    if (!inField(event) && source?.length) void calculator.open(source);
  });
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    void calculator.open([...event.dataTransfer.files]);
  });
}

showSaved();
keepSaved();
wireDialogs();
takeStrayInput();
void address.restore();
