import type { Failure } from "./results.js";

/** A refusal. `code` is stable; `path` and `line` name the place. */
export class MedcalError extends Error implements Failure {
  override readonly name = "MedcalError";
  readonly code: string;
  readonly path: string;
  declare readonly line?: number;

  constructor(failure: Failure) {
    super(failure.message);
    this.code = failure.code;
    this.path = failure.path;
    if (failure.line !== undefined) this.line = failure.line;
  }

  toJSON(): Failure {
    const { code, message, path, line } = this;
    return line === undefined ? { code, message, path } : { code, message, path, line };
  }
}
