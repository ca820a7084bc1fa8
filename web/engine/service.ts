// All that runs the engine. The build bundles it once, for both a worker and the main thread.
export { createMedcal } from "../../wasm/api/create.js";
export { serve } from "./serve.js";
export { listen } from "./worker.js";
