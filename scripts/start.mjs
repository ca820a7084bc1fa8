import { join } from "node:path";
import { buildDist } from "./build.mjs";
import { serve } from "./serve.mjs";
import { buildNeeds, install } from "./setup.mjs";
import { root } from "./shell.mjs";

install(buildNeeds);
await buildDist();
const dist = join(root, "dist");
const { url } = await serve(dist, Number(process.env.PORT ?? 8080)).catch(() => serve(dist, 0));
console.log(`\nmedcal is at ${url} (Ctrl+C stops it)`);
