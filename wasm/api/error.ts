import type { Failure, Remedy } from "./results.js";

/** A refusal. `code` is stable; `path` and `line` name the place. */
export class MedcalError extends Error implements Failure {
  override readonly name = "MedcalError";
  readonly code: string;
  readonly path: string;
  declare readonly line?: number;
  declare readonly remedy?: Remedy;
  declare readonly brief?: string;

  constructor(failure: Failure) {
    super(failure.message);
    this.code = failure.code;
    this.path = failure.path;
    if (failure.line !== undefined) this.line = failure.line;
    if (failure.remedy !== undefined) {
      this.remedy = failure.remedy;
      this.brief = failure.brief;
    }
  }

  toJSON(): Failure {
    const { code, message, path, line, remedy, brief } = this;
    return {
      code,
      message,
      path,
      ...(line === undefined ? {} : { line }),
      ...(remedy === undefined ? {} : { remedy, brief }),
    };
  }
}
