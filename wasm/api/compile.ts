import packed from "medcal:wasm";

let compiled: Promise<WebAssembly.Module> | undefined;

async function unpack(): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const gzipped = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzipped[i] = text.charCodeAt(i);
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/**
 * The core, compiled once. Its bytes are part of this script, so that no bundler, base path or
 * MIME type can lose them.
 */
export function compileCore(): Promise<WebAssembly.Module> {
  compiled ??= unpack();
  return compiled;
}
