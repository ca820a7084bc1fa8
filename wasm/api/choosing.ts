import type { Call } from "./bridge.js";

export type ChoosingMethods = object;

export function choosingMethods(_call: Call): ChoosingMethods {
  return {};
}
