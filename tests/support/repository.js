import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root, scratchFolder, succeed } from "./project.js";

/** A git repository with the checkout's files as they stand, and nothing built. */
export function freshRepository() {
  const folder = scratchFolder();
  const files = succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: root,
  }).split("\0");
  for (const file of files)
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  const git = (...args) =>
    succeed("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: folder,
    });
  git("init", "-q", "-b", "main");
  git("add", "-A");
  git("commit", "-q", "-m", "Snapshot");
  return folder;
}
