import type { Call } from "./bridge.js";
import { type SampleMethods, sampleMethods } from "./samples.js";

export type * from "./samples.js";

export type PictureMethods = SampleMethods;

export function pictureMethods(call: Call): PictureMethods {
  return sampleMethods(call);
}
