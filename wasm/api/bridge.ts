import createCore, { type Core } from "medcal:glue";
import { MedcalError } from "./error.js";
import type { Failure } from "./results.js";

/** Runs one of the core's commands, and throws its refusal. */
export type Call = <Output>(
  command: string,
  input: string | Uint8Array,
  options?: object,
  onProgress?: (soFar: Output) => boolean,
) => Output;

export function instantiateCore(module: WebAssembly.Module): Promise<Core> {
  return new Promise((resolve, reject) => {
    createCore({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

function spelled(key: string, value: unknown): unknown {
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const cause = Number.isFinite(value)
    ? "is too large for a JavaScript number to hold exactly; give it as a string or a bigint"
    : `${value} is not a number that can be used`;
  throw new MedcalError({ code: "bad-value", message: `${key}: ${cause}`, path: key });
}

/** A design or a cell as JSON text. Text is passed on as it is. */
export function jsonOf(value: unknown): string {
  if (typeof value === "string") return value;
  try {
    return JSON.stringify(value) ?? "null";
  } catch (cause) {
    const message = `the design is not plain JSON data: ${(cause as Error).message}`;
    throw new MedcalError({ code: "bad-type", message, path: "" });
  }
}

function optionsText(options: object | undefined): string {
  if (options === undefined) return "";
  // JSON.stringify is several times slower with a replacer, so that is kept for where it matters.
  const hasNumbers = Object.values(options ?? {}).some((value) => !Array.isArray(value));
  return hasNumbers ? JSON.stringify(options, spelled) : JSON.stringify(options);
}

const encoder = new TextEncoder();
const scratch = new Uint8Array(1 << 14);

/** Embind's own conversion of text is slow. The bytes hold until the next call. */
function bytesOf(input: string | Uint8Array): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (typeof input !== "string")
    throw new MedcalError({
      code: "bad-type",
      message: "a file must be a string or a Uint8Array",
      path: "",
    });
  if (3 * input.length > scratch.length) return encoder.encode(input);
  return scratch.subarray(0, encoder.encodeInto(input, scratch).written);
}

export function connect(core: Core): Call {
  return <Output>(
    command: string,
    input: string | Uint8Array,
    options?: object,
    onProgress?: (soFar: Output) => boolean,
  ): Output => {
    // An exception must not unwind through the core's stack, so it stops the run and waits here.
    const thrown: unknown[] = [];
    const report = onProgress
      ? (soFar: string): boolean => {
          try {
            return onProgress(JSON.parse(soFar));
          } catch (error) {
            thrown.push(error);
            return false;
          }
        }
      : null;
    const output: Output & { error?: Failure | string } = JSON.parse(
      core.run(command, bytesOf(input), optionsText(options), report),
    );
    if (thrown.length > 0) throw thrown[0];
    // An addition has an `error` too, which is a string.
    if (typeof output.error === "object") throw new MedcalError(output.error);
    return output;
  };
}
