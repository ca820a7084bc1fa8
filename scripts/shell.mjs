import { execFile, spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the project's folder, and tells whether it succeeded.
 * Its output goes to standard error when `npm pack --json` may be reading standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function succeeds(command, args, env = {}) {
  const output = process.env.npm_lifecycle_event === "prepare" ? 2 : 1;
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: [0, output, 2],
    env: { ...process.env, ...env },
  });
  if (error) console.error(error.message);
  return status === 0;
}

/**
 * The same, but ends this process if the command fails.
 * @param {Parameters<typeof succeeds>} call
 */
export function run(...call) {
  if (!succeeds(...call)) fail(`${call[0]} ${call[1].slice(0, 6).join(" ")} failed.`);
}

/** @typedef {{ command: string, args: string[], env?: NodeJS.ProcessEnv }} Job */

/**
 * Runs one job on each core until all are done, and prints each one's output in one piece.
 * Ends this process afterwards if any failed.
 * @param {Job[]} jobs
 */
export async function runOnAllCores(jobs) {
  /** @type {(job: Job) => Promise<boolean>} */
  const finish = ({ command, args, env }) =>
    new Promise((resolve) => {
      const options = { cwd: root, env: { ...process.env, ...env }, maxBuffer: 1 << 28 };
      execFile(command, args, options, (error, stdout, stderr) => {
        process.stdout.write(stdout + stderr);
        if (error) console.error(`${command} ${args.join(" ")}: ${error.signal ?? error.code}`);
        resolve(!error);
      });
    });
  const waiting = [...jobs];
  let failures = 0;
  const work = async () => {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      if (!(await finish(job))) failures++;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) fail(`${failures} of ${jobs.length} runs of ${jobs[0]?.command} failed.`);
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
