// The build supplies these modules.

declare module "medcal:worker" {
  /** The script of engine/worker.ts. */
  const source: string;
  export default source;
}

declare module "medcal:styles" {
  /** styles/index.css, with its imports. */
  const css: string;
  export default css;
}
