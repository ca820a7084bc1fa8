import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { copyYosys } from "./copy-yosys.mjs";
import { notices } from "./notices.mjs";
import { localTool, root, run } from "./shell.mjs";

const dist = join(root, "dist");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const banner = `/*! medcal ${version}, MIT licence. It includes Lit, d3-scale, Boost, nlohmann/json and Emscripten's runtime: see THIRD-PARTY-NOTICES.txt. */`;

/** @param {string} text */
const exporting = (text) => `export default ${JSON.stringify(text)};`;

/** Runs esbuild, and supplies the `medcal:` modules from their source text. */
class Bundler {
  /** @type {Record<string, string>} */
  modules = {};

  /** @param {import("esbuild").BuildOptions} options */
  build(options) {
    const { modules } = this;
    /** @type {import("esbuild").Plugin} */
    const plugin = {
      name: "built-modules",
      setup(bundler) {
        bundler.onResolve({ filter: /^medcal:/ }, ({ path }) => ({ path, namespace: "built" }));
        bundler.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({
          contents: modules[path],
        }));
      },
    };
    return build({
      absWorkingDir: root,
      bundle: true,
      target: "es2022",
      legalComments: "none",
      plugins: [plugin],
      ...options,
    });
  }

  /**
   * One classic script or style sheet, minified.
   * @param {string} entry
   */
  async text(entry) {
    const result = await this.build({
      entryPoints: [entry],
      format: "iife",
      minify: true,
      write: false,
    });
    return result.outputFiles?.[0]?.text ?? "";
  }
}

/** @param {Bundler} bundler */
async function writePage(bundler) {
  // Either of these would end the inline script, or change how its end is found.
  const script = (await bundler.text("web/page/main.ts")).replace(/<(?=!--|\/script)/gi, "\\x3c");
  /** @type {Record<string, string>} */
  const parts = {
    version,
    style: `<style>${await bundler.text("web/page/page.css")}</style>`,
    script: `<script>${banner}\n${script}</script>`,
  };
  const template = readFileSync(join(root, "web/page/index.html"), "utf8");
  writeFileSync(
    join(dist, "index.html"),
    template.replace(/<!-- (\w+) -->/g, (_, name) => parts[name] ?? ""),
  );
}

/** Writes dist/ from the sources and the WebAssembly build. */
export async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  const bundler = new Bundler();
  const wasm = readFileSync(join(root, "build/wasm/wasm/medcal.wasm"));
  bundler.modules["medcal:glue"] = readFileSync(join(root, "build/wasm/wasm/medcal.js"), "utf8");
  // Gzipped before base64, it costs no more than itself once the server has gzipped the script.
  bundler.modules["medcal:wasm"] = exporting(gzipSync(wasm, { level: 9 }).toString("base64"));
  bundler.modules["medcal:styles"] = exporting(await bundler.text("web/styles/index.css"));
  bundler.modules["medcal:worker"] = exporting(await bundler.text("web/engine/worker.ts"));

  writeFileSync(join(dist, "embed.js"), `${banner}\n${await bundler.text("web/element.ts")}`);
  await writePage(bundler);
  await bundler.build({
    entryPoints: { index: "wasm/api/index.ts", element: "web/element.ts", cli: "wasm/cli/main.ts" },
    format: "esm",
    splitting: true,
    external: ["node:*"],
    outdir: dist,
    chunkNames: "shared-[hash]",
  });
  chmodSync(join(dist, "cli.js"), 0o755);
  run(localTool("tsc"), ["-p", "tsconfig.types.json"]);
  await copyYosys(join(dist, "yosys"));
  writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), notices());
  // Keeps GitHub Pages from running the site through Jekyll.
  writeFileSync(join(dist, ".nojekyll"), "");
}
