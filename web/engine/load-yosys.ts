import type { Yosys } from "../../wasm/api/index.js";
import type { Progress } from "./protocol.js";

/** Loads Yosys from the site's own files. For a worker of its own: it replaces `fetch` there. */
export async function loadYosys(
  folder: string | undefined,
  report: (progress: Progress) => void,
): Promise<Yosys> {
  if (!folder) throw new Error("this site has no Yosys");
  const { totalBytes: total } = await import(new URL("resources-yosys.js", folder).href);
  const plainFetch = fetch;
  let loaded = 0;
  // Yosys fetches its own parts. This counts their bytes, and mends a host's wrong MIME type.
  globalThis.fetch = async (url, options) => {
    const response = await plainFetch(url, options);
    if (!response.ok || !response.body) throw new Error(`cannot load ${url}`);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        loaded += chunk.length;
        report({ kind: "download", loaded, total });
        stream.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(counter), {
      headers: { "Content-Type": "application/wasm" },
    });
  };
  const yosys = await import(new URL("bundle.js", folder).href);
  // With no arguments it only loads, so a failure here is one of loading and not of the design.
  await yosys.runYosys();
  return yosys;
}
