/** The limit for a design in a link; a small link could otherwise unpack to gigabytes. */
const mostBytes = 8 << 20;
/** A million characters of base64. Browsers drop an address that is much longer. */
const mostPackedBytes = 750_000;

/**
 * Text as zlib in URL-safe base64, whose checksum tells when a link was cut or changed.
 * Undefined for a text that is too long for a link, packed or unpacked.
 */
export async function compress(text: string): Promise<string | undefined> {
  const blob = new Blob([text]);
  if (blob.size > mostBytes) return undefined;
  const stream = blob.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  if (bytes.length > mostPackedBytes) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function decompress(packed: string): Promise<string> {
  let size = 0;
  const limiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > mostBytes) stream.error();
      else stream.enqueue(chunk);
    },
  });
  try {
    const bytes = Uint8Array.from(
      atob(packed.replaceAll("-", "+").replaceAll("_", "/")),
      (character) => character.charCodeAt(0),
    );
    return await new Response(
      new Blob([bytes])
        .stream()
        .pipeThrough(new DecompressionStream("deflate"))
        .pipeThrough(limiter),
    ).text();
  } catch {
    throw new Error(
      size > mostBytes
        ? "it unpacks to more than the limit of 8 MiB"
        : "part of it is missing or changed",
    );
  }
}
