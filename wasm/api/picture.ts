import type { Call } from "./bridge.js";

export type PictureMethods = object;

export function pictureMethods(_call: Call): PictureMethods {
  return {};
}
