import type { Catalog } from "../../wasm/api/index.js";

export type Setting = { name: string; type: "whole" | "flag" | "list" };

/** The keys of a family, as the core lists them. */
export function settingsOf(catalog: Catalog, type: string | undefined): Setting[] {
  const family = catalog.families.find(({ name }) => name.toLowerCase() === type?.toLowerCase());
  return family?.keys.map((name) => ({ name, type: "whole" })) ?? [];
}

/** A field's text as a number where it is one. Anything else goes on for the core to refuse. */
export function typedNumber(text: string): number {
  return (text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text) as number;
}

/** The text of a field or of a link as a key's value. What does not fit goes on as text, likewise. */
export function typedSetting(type: Setting["type"], text: string): unknown {
  if (type === "list")
    return text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(typedNumber);
  if (type === "flag" && /^(true|false|1|0)$/.test(text)) return text === "true" || text === "1";
  return typedNumber(text);
}
