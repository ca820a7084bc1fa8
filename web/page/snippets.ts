import type { Design } from "../../wasm/api/index.js";
import { writeLink } from "./link.js";

const attribute = (text: string): string =>
  text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** On the web, addresses are whole. From a file, they are for a copy beside the host page. */
const siteUrl = (file: string): string =>
  location.protocol === "file:" ? file : new URL(file, location.href).href;

export const pageUrl = (): string => location.href.replace(/#.*/s, "");

export function elementSnippet(design: Design, step: number, panels: string): string {
  // With "<" escaped, no name can end the script element.
  const json = JSON.stringify(design).replaceAll("<", "\\u003c");
  const attributes = `${panels ? ` panels="${panels}"` : ""}${step > 1 ? ` step="${step}"` : ""}`;
  return `<script src="${attribute(siteUrl("embed.js"))}"></script>
<med-calculator${attributes}>
  <script type="application/json">${json}</script>
</med-calculator>`;
}

export async function iframeSnippet(design: Design, step: number, panels: string): Promise<string> {
  const url =
    (location.protocol === "file:" ? "index.html" : pageUrl()) +
    (await writeLink({ design, step, embed: panels }));
  const height = panels === "table,result" ? 480 : 820;
  return `<iframe src="${attribute(url).replaceAll("&#38;", "&amp;")}" title="Approximate adder calculator" width="100%" height="${height}" allow="fullscreen; clipboard-write"></iframe>`;
}
