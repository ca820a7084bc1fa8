import { svg, type TemplateResult } from "lit";
import type { OperandHistogram } from "../../wasm/api/index.js";
import { chart, ink, raised } from "../charts/frame.js";
import { roundedText, shortened } from "../ui/numbers.js";

/** Values up to this size stand on the axis as they are. */
const largestLabel = 999_999n;

export function operandChart(
  { bars, widthLog2 }: OperandHistogram,
  name: string,
  width: number,
): TemplateResult {
  const [first, last] = [BigInt(bars[0]?.from ?? 0), BigInt(bars.at(-1)?.to ?? 0)];
  const isPlain = first >= -largestLabel && last <= largestLabel;
  const shift = BigInt(isPlain ? 0 : widthLog2);
  // Far from 0, the axis counts bars from the first.
  const isNearZero = first >> shift > -1000n && last >> shift < 1000n;
  const origin = isPlain || isNearZero ? 0n : first;
  const start = (from: string | bigint): number =>
    Number((BigInt(from) - origin) >> shift) - (widthLog2 === 0 ? 0.5 : 0);
  const span = isPlain ? 2 ** widthLog2 : 1;
  const offset =
    origin === 0n
      ? name
      : `(${name} ${origin < 0n ? "+" : "−"} ${shortened(String(origin < 0n ? -origin : origin), 12)})`;
  return chart({
    label: `The chance of each value of ${name} from ${shortened(String(first))} to ${shortened(String(last))}`,
    width,
    x: {
      title: shift === 0n ? offset : svg`${offset} / ${raised(2, widthLog2)}`,
      domain: [start(first) - span / 4, start(bars.at(-1)?.from ?? first) + 1.25 * span],
      whole: true,
    },
    y: {
      title: widthLog2 === 0 ? "chance" : svg`chance in a bin of ${raised(2, widthLog2)}`,
      domain: [0, 1.08 * Math.max(...bars.map(({ probability }) => probability.value ?? 0))],
    },
    marks: (x, y) =>
      bars.map(({ from, to, probability }) => {
        if (probability.exact === "0") return "";
        const room = x(span) - x(0);
        const gap = Math.min(room * 0.12, 8);
        const top = Math.min(y(probability.value ?? 0), y(0) - 1);
        return svg`<rect class="operand-bar" x=${x(start(from)) + gap} width=${room - 2 * gap} y=${top} height=${y(0) - top} fill=${ink.text}
          ><title>${from === to ? shortened(from) : `${shortened(from)} to ${shortened(to)}`}: ${roundedText(probability)}</title></rect>`;
      }),
  });
}
