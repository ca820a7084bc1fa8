/** Blocks of bytes as one. */
export function joined(blocks: ArrayLike<number>[]): Uint8Array {
  const all = new Uint8Array(blocks.reduce((size, block) => size + block.length, 0));
  let at = 0;
  for (const block of blocks) {
    all.set(block, at);
    at += block.length;
  }
  return all;
}
