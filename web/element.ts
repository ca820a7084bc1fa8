export type * from "./public.js";

declare function require(path: "./med-calculator.js"): typeof import("./med-calculator.js");

// A server-side render imports this too, where Lit cannot even load. The bundler turns `require`
// into a call that runs the module only now. The script may also be loaded twice.
if (
  typeof customElements !== "undefined" &&
  typeof document !== "undefined" &&
  !customElements.get("med-calculator")
) {
  customElements.define("med-calculator", require("./med-calculator.js").MedCalculator);
}
