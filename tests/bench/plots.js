import { scaleLog } from "d3-scale";

const [panelWidth, top, bottom, left] = [190, 34, 234, 74];
const colours = { engine: "#0a6e5c", medCal: "#1d5fd1", monteCarlo: "#b45309" };
const text = (x, y, content, more = 'text-anchor="middle"') =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${more}>${content}</text>`;

/** A panel for each of the paper's four settings, with m along it and one log axis for all. */
function panels(rows, title, ticks, marks, legend = "") {
  const y = scaleLog([ticks[0][0], ticks.at(-1)[0]], [bottom, top]).clamp(true);
  const right = left + 4 * panelWidth;
  const parts = ticks.map(
    ([value, label]) =>
      `<path d="M${left} ${y(value).toFixed(1)}H${right}" stroke="#dfe3e8"/>${text(left - 6, y(value) + 4, label, 'text-anchor="end"')}`,
  );
  for (const [index, row] of rows.entries()) {
    const start = left + Math.floor(index / 4) * panelWidth;
    const x = start + 32 + (index % 4) * 42;
    if (index % 4 === 0) {
      parts.push(
        `<path d="M${start} ${top}V${bottom}" stroke="#57606b"/>`,
        text(start + panelWidth / 2, bottom + 34, "m"),
      );
      parts.push(
        text(
          start + panelWidth / 2,
          22,
          `n = ${row.n}, 2<tspan dy="-5" font-size="9">${row.sampleBits}</tspan><tspan dy="5"> samples</tspan>`,
        ),
      );
    }
    parts.push(
      text(x, bottom + 17, row.m),
      marks(row, x, (value) => y(value).toFixed(1)),
    );
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${right + 12} 296" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1c2127">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
<text transform="translate(14 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${title}</text>
${parts.join("\n")}${legend}
</svg>
`;
}

const engineMark = (x, y) => `<circle cx="${x}" cy="${y}" r="4.5" fill="${colours.engine}"/>`;
const medCalMark = (x, y) =>
  `<rect x="${x - 4}" y="${y - 4}" width="8" height="8" fill="${colours.medCal}"/>`;

const powerTicks = (base, powers) =>
  powers.map((power) => [
    base ** power,
    `${base}<tspan dy="-5" font-size="9">${String(power).replace("-", "−")}</tspan>`,
  ]);

export function speedUpPlot(rows) {
  const ticks = powerTicks(10, [-1, 0, 1, 2, 3, 4, 5]);
  const legend = `${engineMark(left + 6, 283)}${text(left + 16, 287, "medcal's engine", "")}${medCalMark(left + 146, 283)}${text(left + 156, 287, "MED_Cal", "")}`;
  return panels(
    rows,
    "Speed-up over a plain loop",
    ticks,
    (row, x, y) =>
      engineMark(x, y(row.monteCarlo / row.engine)) + medCalMark(x, y(row.monteCarlo / row.medCal)),
    legend,
  );
}

export function errorPlot(rows) {
  const ticks = powerTicks(2, [-12, -8, -4, 0, 4, 8, 12]);
  const box = ({ errorQuartiles }, x, y) => {
    const [least, lower, middle, upper, most] = errorQuartiles.map((value) =>
      y(Math.max(value, 1e-9)),
    );
    return `<g stroke="${colours.monteCarlo}"><path d="M${x} ${least}V${most}m-5 0h10"/><rect x="${x - 11}" y="${upper}" width="22" height="${(lower - upper).toFixed(1)}" fill="#f6e7d8"/><path d="M${x - 11} ${middle}h22" stroke-width="2.5"/></g>`;
  };
  return panels(
    rows,
    "Monte Carlo's error in MED",
    ticks,
    box,
    text(
      left,
      287,
      "Boxes show the quartiles and the median; whiskers reach the least error, or the axis, and the greatest.",
      "",
    ),
  );
}
