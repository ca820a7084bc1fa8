// The search's rival: a multi-objective evolutionary search over the same cells.
//
// It keeps the best chain of each area, starts from the named adders, and breeds by mutation and
// crossover. It scores a chain in doubles, by the same recurrence as the search, which is several
// times quicker than an exact analysis.

const exact = 0b11_10_10_01_10_01_01_00;
const outputOf = (cell, row) => (cell >> (2 * row)) & 3;

export const tableOf = (cell) => ({
  outputs: Array.from({ length: 8 }, (_, row) => outputOf(cell, row)),
});
export const codeOf = (outputs) =>
  [0, 1, 2, 3, 4, 5, 6, 7].reduce(
    (code, row) => code | (outputs[row % outputs.length] << (2 * row)),
    0,
  );

const curves = new Float64Array(12);
const fine = new Float64Array(20);

/** The MED of a chain, given the chance of each row a·2 + b. */
function medOf(cells, chances) {
  for (let i = 0; i < 12; i++) curves[i] = Math.abs((i % 3) - 1 + (((i / 3) & 1) - ((i / 6) | 0)));
  for (let bit = cells.length - 1; bit >= 0; bit--) {
    for (let pair = 0; pair < 4; pair++) {
      const left = curves[3 * pair];
      const middle = curves[3 * pair + 1];
      const right = curves[3 * pair + 2];
      fine[5 * pair] = 2 * left;
      fine[5 * pair + 1] = left + middle;
      fine[5 * pair + 2] = 2 * middle;
      fine[5 * pair + 3] = middle + right;
      fine[5 * pair + 4] = 2 * right;
    }
    for (let pair = 0; pair < 4; pair++) {
      let left = 0;
      let middle = 0;
      let right = 0;
      for (let row = 0; row < 4; row++) {
        const output = outputOf(cells[bit], 4 * (pair >> 1) + row);
        const total = (row >> 1) + (row & 1) + (pair & 1);
        const at = 5 * ((output & 2) + (total >> 1)) + (total & 1) - (output & 1) + 1;
        left += chances[row] * fine[at];
        middle += chances[row] * fine[at + 1];
        right += chances[row] * fine[at + 2];
      }
      curves[3 * pair] = left;
      curves[3 * pair + 1] = middle;
      curves[3 * pair + 2] = right;
    }
  }
  return curves[1];
}

/** The cells by area. Drawing an area first gives the few cheap cells their share. */
function groupsOf(areas) {
  const groups = new Map();
  for (const [cell, area] of areas.entries()) {
    if (area < 0) continue;
    if (!groups.has(area)) groups.set(area, []);
    groups.get(area).push(cell);
  }
  return [...groups.values()];
}

/**
 * The best chains that it finds before `isOver()`. `areas` has each cell's area in whole units, and
 * −1 for one that is not on offer.
 */
export function evolve({ n, a, b, areas, seeds, seed, isOver }) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const oneOf = (list) => list[below(list.length)];
  const chances = Float64Array.of((1 - a) * (1 - b), (1 - a) * b, a * (1 - b), a * b);
  const groups = groupsOf(areas);
  const free = groups.find(([cell]) => areas[cell] === 0);
  const best = [];
  const filled = [];
  const offer = (cells) => {
    let area = 0;
    for (let bit = 0; bit < n; bit++) {
      if (areas[cells[bit]] < 0) return;
      area += areas[cells[bit]];
    }
    const error = medOf(cells, chances);
    if (!best[area]) filled.push(area);
    // A tie is taken too, so that the search can drift.
    if (!best[area] || error <= best[area].error)
      best[area] = { area, error, cells: cells.slice() };
  };
  for (const cells of [...seeds, Array(n).fill(exact)]) offer(Uint16Array.from(cells));

  const child = new Uint16Array(n);
  /** Most that matters happens just below the exact bits. */
  const someBit = () => {
    let top = n - 1;
    while (top > 0 && child[top] === exact) top--;
    return below(4) === 0 ? below(n) : Math.max(0, Math.min(n - 1, top + 1 - below(5)));
  };
  const mutations = [
    () => child.set([oneOf(oneOf(groups))], someBit()),
    () => child.set([oneOf(free)], someBit()),
    (bit = someBit()) => child.set([child[bit] ^ ((1 + below(3)) << (2 * below(8)))], bit),
    (bit = someBit()) => child.set([oneOf(best[oneOf(filled)].cells)], bit),
    (bit = someBit()) => child.fill(below(2) ? oneOf(free) : child[bit], 0, bit),
    () => child.copyWithin(0, 1).fill(exact, n - 1),
    () => child.copyWithin(1, 0),
    () => child.set(best[oneOf(filled)].cells.subarray(0, someBit())),
  ];
  let tried = 0;
  for (; tried % 1024 !== 0 || !isOver(); tried++) {
    child.set(best[oneOf(filled)].cells);
    do oneOf(mutations)();
    while (below(2) === 0);
    offer(child);
  }
  return { chains: best.filter(Boolean), tried };
}
