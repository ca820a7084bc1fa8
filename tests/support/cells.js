/** The eight or more outputs of an opened file's cell; a half adder's come twice. */
export function outputsOf(medcal, design) {
  const { k, outputs } = medcal.describeCell(design.adder.cells[0]);
  return outputs.length === 4 ** k ? [...outputs, ...outputs] : outputs;
}

/** Sum = (A + B) ⊕ Cin and Cout = B·(A + Cin), in the row order Cin A B. */
export const sampleOutputs = [0, 1, 1, 3, 1, 2, 0, 2];

/**
 * That cell's rows, each from a pattern in which a, b, c, s and o stand for its bits, S and O for
 * the exact outputs, and n and m for the complements of s and o.
 */
export function sampleRows(pattern) {
  return sampleOutputs
    .map((output, row) => {
      const [a, b, c, s, o] = [(row >> 1) & 1, row & 1, row >> 2, output & 1, output >> 1];
      const bits = { a, b, c, s, o, S: a ^ b ^ c, O: (a + b + c) >> 1, n: 1 - s, m: 1 - o };
      return `${pattern.replace(/\b[abcsoSOnm]\b/g, (letter) => bits[letter])}\n`;
    })
    .join("");
}
