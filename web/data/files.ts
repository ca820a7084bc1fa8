import { html, nothing, type TemplateResult } from "lit";
import { MedcalError } from "../../wasm/api/error.js";

type TakeFiles = (files: File[]) => void;

/** Stops just past the limit, which the core then names. */
export async function bytesOf(file: Blob, limit: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, limit + 1).arrayBuffer());
  } catch {
    const message = "it cannot be read; it may be a folder, or may have been moved";
    throw new MedcalError({ code: "bad-file", message, path: "" });
  }
}

export function fileButton(
  label: string,
  name: string,
  take: TakeFiles,
  accept?: string,
): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) take([...input.files]);
    // So that the same file can be chosen again.
    input.value = "";
  };
  return html`<label class="file-button">${label}<input type="file" name=${name} accept=${accept ?? nothing} @change=${onChange}></label>`;
}

/** Files that are dropped here go to `take`, and are not opened as an adder. */
export function dropZone(
  kind: string,
  take: TakeFiles | undefined,
  content: unknown,
): TemplateResult {
  const onDrag = (event: DragEvent): void => {
    if (!take || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    (event.currentTarget as Element).toggleAttribute("data-dropping", event.type === "dragover");
    if (event.type === "drop" && event.dataTransfer.files.length > 0)
      take([...event.dataTransfer.files]);
  };
  return html`<div class="drop-zone ${kind}" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>${content}</div>`;
}
