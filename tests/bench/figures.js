export function median(values) {
  const sorted = values.toSorted((x, y) => x - y);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export const rounded = (value, digits = 3) =>
  Number(value.toPrecision(digits)).toLocaleString("en-US", { maximumFractionDigits: 6 });
export const times = (ratio) => `${rounded(ratio, ratio < 10 ? 2 : 3)}×`;

export function duration(seconds) {
  const [scale, unit] = seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : [1e6, "µs"];
  return `${rounded(seconds * scale)} ${unit}`;
}

export const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** A chain in which every output bit of every table is a coin toss. */
export function randomChains(n, m, count) {
  let state = n * 10_000 + m;
  const output = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state >>> 30;
  };
  const cell = () => ({ outputs: Array.from({ length: 8 }, output) });
  return Array.from({ length: count }, () => ({
    n,
    adder: { type: "chain", m, cells: Array.from({ length: m }, cell) },
  }));
}
