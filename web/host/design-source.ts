import { MedcalError } from "../../wasm/api/error.js";
import { sharedEngine } from "../engine/engine.js";

/** With the script in the head, an element is connected before its children are parsed. */
export function childrenParsed(element: Element, signal: AbortSignal): Promise<unknown> {
  if (document.readyState !== "loading" || element.nextSibling) return Promise.resolve();
  return new Promise((resolve) =>
    document.addEventListener("DOMContentLoaded", resolve, { once: true, signal }),
  );
}

/** MkDocs' instant navigation drops a script's type, so any inline script counts. */
export function inlineDesign(element: Element): string | undefined {
  return element.querySelector("script:not([src])")?.textContent ?? undefined;
}

/** The design in a file of any kind but Verilog, as JSON. */
export async function fetchDesign(url: string, signal: AbortSignal): Promise<string> {
  let bytes: ArrayBuffer;
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    bytes = await response.arrayBuffer();
  } catch (error) {
    throw new MedcalError({
      code: "bad-file",
      message: `src: cannot load ${url}: ${(error as Error).message}`,
      path: "src",
    });
  }
  const { design } = await sharedEngine.ask("open", [new Uint8Array(bytes)], { signal });
  return JSON.stringify(design);
}
