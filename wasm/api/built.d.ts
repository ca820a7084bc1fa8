// The build supplies these modules.

declare module "medcal:glue" {
  export interface Core {
    start(workLimit: number): void;
    /** Makes room for the next command's input. 0 if there is none. */
    inputAddress(size: number): number;
    /** Gives the size of the output. */
    run(
      command: string,
      inputSize: number,
      options: string,
      onProgress: ((soFar: string) => boolean) | null,
    ): number;
    outputAddress(): number;
    takeBytes(): Uint8Array[];
    heapBytesInUse(): number;
    HEAPU8: Uint8Array;
  }
  export default function createCore(settings: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }): Promise<Core>;
}

declare module "medcal:wasm" {
  /** The WebAssembly module with its operands sorted, in xz and then base64. */
  const packed: string;
  export default packed;
}
