import { copyFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * Gives the site its own copy of Yosys, without the 8 MB of FPGA libraries that an adder never
 * needs and that Yosys would otherwise download.
 * @param {string} folder
 */
export async function copyYosys(folder) {
  const source = dirname(createRequire(import.meta.url).resolve("@yowasp/yosys"));
  const { modules, filesystem } = await import(
    pathToFileURL(join(source, "resources-yosys.js")).href
  );
  const names = Object.keys(modules);
  mkdirSync(folder);
  for (const name of ["bundle.js", ...names]) copyFileSync(join(source, name), join(folder, name));
  const urls = names.map((name) => `"${name}": new URL("./${name}", import.meta.url)`);
  writeFileSync(
    join(folder, "resources-yosys.js"),
    `export const modules = { ${urls.join(", ")} };
export const totalBytes = ${names.reduce((total, name) => total + statSync(join(source, name)).size, 0)};
export const filesystem = ${JSON.stringify({ share: { "techmap.v": filesystem.share["techmap.v"] } })};
`,
  );
}
