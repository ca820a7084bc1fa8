// The rival for two histograms: it tries every pair on a 16-bit chain of one-bit cells.

/** For one byte of a, the carry-out and the sum bits for each byte of b. */
function byteTable(cells, a, carryIn) {
  return Int32Array.from({ length: 256 }, (_, b) => {
    let [carry, sum] = [carryIn, 0];
    for (let bit = 0; bit < 8; bit++) {
      const output = cells[bit].outputs[4 * carry + 2 * ((a >> bit) & 1) + ((b >> bit) & 1)];
      sum |= (output & 1) << bit;
      carry = output >> 1;
    }
    return (carry << 8) | sum;
  });
}

/** The sums over the 256 values of b that share an upper byte. The low byte's carry picks `upper`. */
function addRow(sums, weight, lowErrors, carries, upper, counts, first) {
  let [wrong, errors, distances, squares, worst] = [0, 0, 0, 0, 0];
  for (let low = 0; low < 256; low++) {
    const error = lowErrors[low] + upper[carries[low]];
    const distance = Math.abs(error);
    const count = counts[first + low];
    if (error !== 0) wrong += count;
    if (distance > worst && count > 0) worst = distance;
    errors += count * error;
    distances += count * distance;
    squares += count * distance * distance;
  }
  sums.er += weight * wrong;
  sums.bias += weight * errors;
  sums.med += weight * distances;
  sums.mse += weight * squares;
  sums.wce = Math.max(sums.wce, worst);
}

/** The metrics in doubles. `ofB` has an entry for every value, in order. */
export function enumerate(cells, ofA, ofB) {
  const tables = (part, carry) => Array.from({ length: 256 }, (_, a) => byteTable(part, a, carry));
  const lows = tables(cells, 0);
  const highs = [0, 1].map((carry) => tables(cells.slice(8), carry));
  const counts = Float64Array.from(ofB, ([, count]) => count);
  const sums = { er: 0, bias: 0, med: 0, mse: 0, wce: 0 };
  const upper = new Int32Array(2);
  for (const [a, weight] of ofA) {
    const lowErrors = lows[a & 255].map((output, b) => (a & 255) + b - (output & 255));
    const carries = lows[a & 255].map((output) => output >> 8);
    for (let high = 0; high < 256; high++) {
      for (const carry of [0, 1])
        upper[carry] = ((a >> 8) + high - highs[carry][a >> 8][high]) << 8;
      addRow(sums, weight, lowErrors, carries, upper, counts, high << 8);
    }
  }
  const total = (histogram) => histogram.reduce((sum, [, count]) => sum + count, 0);
  for (const mean of ["er", "bias", "med", "mse"]) sums[mean] /= total(ofA) * total(ofB);
  return sums;
}
