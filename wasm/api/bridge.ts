import createCore, { type Core } from "medcal:glue";
import type { Call } from "./call.js";
import { MedcalError } from "./error.js";
import { jsonWithRows } from "./packed-rows.js";
import type { Failure } from "./results.js";

/** A method that takes a design and perhaps options, and is the core's command of this name. */
export function designMethod(call: Call, command: string) {
  return <Output>(design: unknown, options?: object): Output =>
    call<Output>(command, jsonOf(design), options);
}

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
    return jsonWithRows(value);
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
const decoder = new TextDecoder();

function roomFor(core: Core, size: number): Uint8Array {
  const address = core.inputAddress(size);
  if (address === 0) {
    const message = "there is not enough memory for this input";
    throw new MedcalError({ code: "out-of-memory", message, path: "" });
  }
  return core.HEAPU8.subarray(address, address + size);
}

/** Puts the input into the core's memory, and gives its size. */
function handOver(core: Core, input: string | Uint8Array): number {
  if (input instanceof Uint8Array) {
    roomFor(core, input.length).set(input);
    return input.length;
  }
  if (typeof input !== "string") {
    const message = "a file must be a string or a Uint8Array";
    throw new MedcalError({ code: "bad-type", message, path: "" });
  }
  // Most text is ASCII, which has a byte for each character and so can be written in place.
  const { read, written } = encoder.encodeInto(input, roomFor(core, input.length));
  return read === input.length ? written : handOver(core, encoder.encode(input));
}

export function connect(core: Core, warn: (warning: string) => void): Call {
  const call = <Output>(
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
    const settings = optionsText(options);
    const size = core.run(command, handOver(core, input), settings, report);
    const address = core.outputAddress();
    const output: Output & { error?: Failure | string; warnings?: string[] } = JSON.parse(
      decoder.decode(core.HEAPU8.subarray(address, address + size)),
    );
    if (thrown.length > 0) throw thrown[0];
    // An addition has an `error` too, which is a string.
    if (typeof output.error === "object") throw new MedcalError(output.error);
    for (const warning of output.warnings ?? []) warn(warning);
    return output;
  };
  call.takeBytes = () => core.takeBytes();
  call.warnOfOptions = (options: object): void => {
    for (const [name, value] of Object.entries(options)) {
      if (value !== undefined) warn(`The option ${name} does not apply here.`);
    }
  };
  return call;
}
