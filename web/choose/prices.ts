import type { Weighing } from "../../wasm/api/index.js";
import type { Session } from "../state/session.js";

/** The user's own gates and cells, as the text that the core accepted. */
export interface Prices extends Pick<Weighing, "gates" | "cells"> {
  gates?: string;
  cells?: string;
}

const bySession = new WeakMap<Session, Prices>();

export const pricesOf = (session: Session): Prices => bySession.get(session) ?? {};

export function setPrices(session: Session, prices: Prices): void {
  bySession.set(session, prices);
  session.update();
}

/** The options of whatever counts gates. */
export const gateOptions = (session: Session): Pick<Prices, "gates"> => ({
  gates: pricesOf(session).gates,
});

/** The options of a search, which takes a list of cells in place of gates. */
export function searchPrices(session: Session): Prices {
  const { cells } = pricesOf(session);
  return cells === undefined ? gateOptions(session) : { cells };
}
