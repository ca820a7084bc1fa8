// The build supplies these modules.

declare module "medcal:glue" {
  export interface Core {
    start(workLimit: number): void;
    run(
      command: string,
      input: Uint8Array,
      options: string,
      onProgress: ((soFar: string) => boolean) | null,
    ): string;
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
  /** The WebAssembly module, gzipped, in base64. */
  const packed: string;
  export default packed;
}
