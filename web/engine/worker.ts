import { createMedcal } from "../../wasm/api/create.js";
import type { Yosys } from "../../wasm/api/index.js";
import { loadYosys } from "./load-yosys.js";
import type { Reply, Request, Setup } from "./protocol.js";
import { serve } from "./serve.js";

const reply = (message: Reply): void => self.postMessage(message);

/** Makes this worker take its set-up, and then requests. */
export function listen(): void {
  self.onmessage = async ({ data: setup }: MessageEvent<Setup>) => {
    let yosys: Promise<Yosys> | undefined;
    try {
      const medcal = await createMedcal(setup.module, {
        readable: true,
        yosys() {
          yosys ??= loadYosys(setup.yosysUrl, (progress) => reply({ type: "progress", progress }));
          return yosys;
        },
      });
      self.onmessage = ({ data: request }: MessageEvent<Request>) => {
        reply({ type: "started" });
        void serve(medcal, request, reply);
      };
      reply({ type: "ready" });
    } catch (error) {
      reply({ type: "crashed", reason: String(error) });
    }
  };
  self.onmessageerror = () => reply({ type: "crashed", reason: "the module did not arrive" });
}
