// WebAssembly compresses better once its operands are sorted by kind: locals with locals, offsets
// with offsets, and so on. The build sorts them before xz runs, and the loader puts them back.

const [opcodes, locals, offsets, constants] = [0, 1, 2, 3];
const streamCount = 4;
/** For an opcode without an operand. */
const none = 255;
/** The end of the code, and the size of each stream. */
const headerBytes = 4 * (1 + streamCount);

/**
 * The stream of each opcode's operand. Those of branches and calls pack best beside their opcodes.
 * A wrong guess costs a few bytes, and loses none.
 */
const operandStreams = new Uint8Array(256)
  .fill(none)
  .fill(opcodes, 0x07, 0x0a)
  .fill(opcodes, 0x0c, 0x0f)
  .fill(opcodes, 0x10, 0x11)
  .fill(locals, 0x20, 0x23)
  .fill(offsets, 0x28, 0x3f)
  .fill(constants, 0x41, 0x43);

/** Goes through a module. `move` passes the byte at an index to or from a stream, and returns it. */
function walk(size: number, codeEnd: number, move: (at: number, stream: number) => number): void {
  let at = 0;
  while (at < codeEnd) {
    const stream = operandStreams[move(at++, opcodes)] ?? none;
    // An offset follows an alignment, which the opcode all but fixes.
    if (stream === offsets && at < codeEnd) move(at++, opcodes);
    // A byte of 128 or more says that the number goes on.
    while (stream !== none && at < codeEnd && move(at++, stream) >= 128);
  }
  while (at < size) move(at++, opcodes);
}

function endOfCode(module: Uint8Array): number {
  const codeSection = 10;
  let at = 8;
  for (let section: number | undefined; section !== codeSection && at < module.length; ) {
    section = module[at++];
    let size = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
      byte = module[at++] ?? 0;
      size |= (byte & 127) << shift;
    }
    at += size;
  }
  return Math.min(at, module.length);
}

export function sortOperands(module: Uint8Array): Uint8Array {
  const streams = Array.from({ length: streamCount }, (): number[] => []);
  const codeEnd = endOfCode(module);
  walk(module.length, codeEnd, (at, stream) => {
    const byte = module[at] ?? 0;
    streams[stream]?.push(byte);
    return byte;
  });
  const header = Uint32Array.of(codeEnd, ...streams.map(({ length }) => length));
  return Uint8Array.from([...new Uint8Array(header.buffer), ...streams.flat()]);
}

export function restoreOperands(sorted: ArrayBuffer): Uint8Array<ArrayBuffer> {
  const [codeEnd = 0, ...sizes] = new Uint32Array(sorted, 0, 1 + streamCount);
  const bytes = new Uint8Array(sorted, headerBytes);
  const next = new Uint32Array(streamCount);
  for (let i = 1; i < streamCount; i++) next[i] = (next[i - 1] ?? 0) + (sizes[i - 1] ?? 0);
  const module = new Uint8Array(bytes.length);
  walk(module.length, codeEnd, (at, stream) => {
    const from = next[stream] ?? 0;
    next[stream] = from + 1;
    module[at] = bytes[from] ?? 0;
    return module[at];
  });
  return module;
}
