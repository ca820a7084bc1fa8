#!/usr/bin/env node
import { load } from "../api/index.js";
import { findCommand, parseArguments } from "./arguments.js";
import { commands } from "./commands/index.js";
import { help } from "./help.js";
import { report, tell } from "./output.js";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const args = process.argv.slice(2);
try {
  const { flags, words } = parseArguments(args, commands);
  if (flags.has("help") || words[0] === "help") {
    process.stdout.write(help(commands));
  } else if (flags.has("version")) {
    console.log((await load()).version);
  } else {
    const command = findCommand(words[0], flags, commands);
    await command.run({ medcal: await load({ onWarning: tell }), flags, words: words.slice(1) });
  }
} catch (error) {
  report(error, args.includes("--json"));
}
