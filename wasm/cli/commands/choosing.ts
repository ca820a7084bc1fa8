import type { Command } from "../command.js";

export const choosingCommands: Command[] = [];
