import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the project's folder, and ends this process if it fails.
 * Its output goes to standard error when `npm pack --json` may be reading standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, args, env = {}) {
  const output = process.env.npm_lifecycle_event === "prepare" ? 2 : 1;
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: [0, output, 2],
    env: { ...process.env, ...env },
  });
  if (status !== 0)
    fail(`${command} ${args.slice(0, 6).join(" ")} failed. ${error?.message ?? ""}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * The full path of a program on the PATH.
 * @param {string} name
 */
export function which(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders
    .map((folder) => join(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * A program from node_modules.
 * @param {string} name
 */
export const localTool = (name) => join(root, "node_modules", ".bin", name);
