import packed from "medcal:wasm";
import xz from "xz-decompress";
import { restoreOperands } from "./packing.js";

let compiled: Promise<WebAssembly.Module> | undefined;

async function unpack(): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new xz.XzReadableStream(new Blob([bytes]).stream());
  return WebAssembly.compile(restoreOperands(await new Response(stream).arrayBuffer()));
}

/**
 * The core, compiled once. Its bytes are part of this script, so that no bundler, base path or
 * MIME type can lose them.
 */
export function compileCore(): Promise<WebAssembly.Module> {
  compiled ??= unpack();
  return compiled;
}
