// npm runs this when it packs medcal or installs it from a git URL, and also on a plain
// `npm install` in a checkout. It never installs system packages: it names what is missing.
import { realpathSync } from "node:fs";
import { buildDist } from "./build.mjs";
import { buildNeeds, requireTools } from "./setup.mjs";
import { root } from "./shell.mjs";

const { npm_command: command = "", INIT_CWD: folder = root } = process.env;
const isCheckoutInstall =
  !["pack", "publish"].includes(command) && realpathSync(folder).startsWith(realpathSync(root));
if (!isCheckoutInstall) {
  requireTools(buildNeeds);
  await buildDist();
}
