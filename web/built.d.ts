// The build supplies these modules.

declare module "medcal:service" {
  /** Runs engine/service.ts on this thread, and gives its exports. */
  export function makeService(): typeof import("./engine/service.js");
  /** A worker's script, which calls its `listen`. */
  export const workerSource: string;
}

declare module "medcal:styles" {
  /** styles/index.css, with its imports. */
  const css: string;
  export default css;
}
