import type { Command } from "../command.js";

export const pictureCommands: Command[] = [];
