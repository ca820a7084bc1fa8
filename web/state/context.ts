import type { Catalog } from "../../wasm/api/index.js";
import type { Edits } from "./edits.js";
import type { Pins } from "./pins.js";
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
  "search",
  "verilog",
  "compare",
  "check",
  "operands",
  "picture",
] as const;

export type PanelName = (typeof panelNames)[number];

/** The views below the adder. The code calls them tabs, since `View` is what a panel draws from. */
export const tabLabels = { steps: "Steps", errors: "Errors", choose: "Choose", data: "Data" };

export type TabName = keyof typeof tabLabels;

export const tabNames = Object.keys(tabLabels) as TabName[];

/** What a panel draws from. */
export interface View extends Accepted {
  catalog: Catalog;
  readonly: boolean;
  panels: Set<PanelName>;
  /** False where the host lists the panels, which then all show at once. */
  tabbed: boolean;
  /** The element's width, and the width inside the panel's card, in CSS pixels. */
  width: number;
  chartWidth: number;
}

/** A card below the adder. It is drawn only while it is on the screen. */
export interface Panel {
  render(view: View): unknown;
  /** Ends its timers and workers, as it leaves the screen. */
  stop?(): void;
  /** It takes a whole row if half of one has less room than this, in CSS pixels. */
  leastWidth?(view: View): number;
}

/** What a panel acts on. */
export interface Context {
  session: Session;
  edits: Edits;
  pins: Pins;
  /** A part of the element, once the changes so far are drawn. */
  find(selector: string): Promise<HTMLElement | null>;
}
