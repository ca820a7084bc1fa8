import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { decode } from "fast-png";
import { load } from "medcal";
import { testFile } from "../../support/project.js";
import { within } from "../targets.js";

export const title = "Pictures";

const side = 512;
const chain = (n, m, k, cell) => ({ n, adder: { type: "chain", m, k, cells: [cell] } });

/** The built-in photograph, tiled. */
function testImage() {
  const { data, width } = decode(readFileSync(testFile("pictures/camera.png")));
  const value = (_, i) => data[(Math.floor(i / side) % width) * width + (i % width)];
  return {
    width: side,
    height: side,
    channels: 1,
    data: Uint8Array.from({ length: side * side }, value),
  };
}

export async function measure() {
  const medcal = await load();
  const images = [testImage()];
  const blur = (work, design) => {
    const seconds = Array.from({ length: 7 }, () => {
      const start = performance.now();
      const { psnr, ssim } = medcal.picture(design, { images });
      assert.ok(psnr > 0 && ssim > 0 && ssim < 1);
      return (performance.now() - start) / 1000;
    });
    return within(`Blur with SSIM: ${work}`, 0.2, seconds.sort((x, y) => x - y)[3]);
  };
  return {
    targets: [
      blur("AMA1 in 10 of 16 bits", chain(16, 10, 1, "AMA1")),
      blur(
        "the same as stages of 2 bits",
        medcal.regroup(chain(16, 10, 1, "AMA1"), { k: 2 }).design,
      ),
      blur("GeAr (r = 4, p = 4), 32 bits", { n: 32, adder: { type: "GeAr", r: 4, p: 4 } }),
      blur("LOA in 58 of 64 bits", { n: 64, adder: { type: "LOA", m: 58 } }),
    ],
    text: `A grey picture of ${side} × ${side} in WebAssembly: the median of 7 whole calls of \`picture\`, which also makes the
exact picture and the difference.`,
  };
}
