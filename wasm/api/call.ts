/** How the methods reach the core. It stands apart, since the published types must not need the glue. */
export interface Call {
  /** Runs one of the core's commands, and throws its refusal. */
  <Output>(
    command: string,
    input: string | Uint8Array,
    options?: object,
    onProgress?: (soFar: Output) => boolean,
  ): Output;
  /** The blocks of bytes that the last command made beside its result, such as pixels. */
  takeBytes(): Uint8Array[];
  /** Warns of each of these options that has a value, since nothing will read it. */
  warnOfOptions(options: object): void;
}
