import type { Catalog } from "../../wasm/api/index.js";
import type { Edits } from "./edits.js";
import type { Accepted, Session } from "./session.js";

export const panelNames = [
  "toolbar",
  "design",
  "table",
  "result",
  "metrics",
  "steps",
  "player",
  "distribution",
  "addition",
  "compare",
  "check",
] as const;

export type PanelName = (typeof panelNames)[number];

/** What a panel draws from. */
export interface View extends Accepted {
  catalog: Catalog;
  readonly: boolean;
  panels: Set<PanelName>;
  /** The element's width, and that of a chart in it, in CSS pixels. */
  width: number;
  chartWidth: number;
}

/** What a panel acts on. */
export interface Context {
  session: Session;
  edits: Edits;
  /** A part of the element, once the changes so far are drawn. */
  find(selector: string): Promise<HTMLElement | null>;
}
