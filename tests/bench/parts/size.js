import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist, root } from "../../support/project.js";
import { rounded } from "../figures.js";

export const title = "Download size";

const gzipped = (file) => gzipSync(readFileSync(file)).length / 1000;

export function measure() {
  const script = gzipped(join(dist, "embed.js"));
  const core = gzipped(join(root, "build/wasm/wasm/medcal.wasm"));
  const atMost = (work, limit) => ({
    work,
    goal: `≤ ${limit} KB`,
    measured: `${rounded(script)} KB`,
    met: script <= limit,
  });
  return {
    targets: [atMost("`embed.js`, gzipped: the limit", 450), atMost("The same: the aim", 300)],
    text: `Of this, ${rounded(core)} KB is WebAssembly. The file readers stay in it, since one script has to open
files offline.`,
  };
}
