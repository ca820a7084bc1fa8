import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { decode } from "fast-png";
import { load } from "medcal";
import { medcal as command } from "../support/cli.js";
import { exif, imageOf, noise, pngFile, pngKinds } from "../support/pictures.js";
import { readJson, testFile } from "../support/project.js";

const medcal = await load();
const folder = mkdtempSync(join(tmpdir(), "medcal-picture-"));
after(() => rmSync(folder, { recursive: true }));

const photograph = (name) => decode(readFileSync(testFile(`pictures/${name}`)));
const noisy = (width, height, channels, seed = 0) =>
  imageOf(width, height, (x, y) =>
    Array.from({ length: channels }, (_, c) => noise(x, y, c + seed) & 255),
  );
const loa = (n, m) => ({ n, adder: { type: "LOA", m } });
const assertNear = (value, expected, within = 1e-9) =>
  assert.ok(Math.abs(value - expected) < within, `${value} is not ${expected}`);

function written(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The definition, one addition at a time. */
function filtered(add, n, filter, images, scale) {
  const [{ width, height, channels }] = images;
  const within = (value, most) => Math.max(0, Math.min(value, most));
  return imageOf(width, height, (x, y) =>
    Array.from({ length: channels }, (_, c) => {
      const at = ({ data }, dx = 0, dy = 0) =>
        data[(within(y + dy, height - 1) * width + within(x + dx, width - 1)) * channels + c];
      if (channels % 2 === 0 && c === channels - 1) return at(images[0]);
      const terms =
        filter === "average"
          ? images.map((image) => at(image))
          : [1, 2, 1, 2, 4, 2, 1, 2, 1].map(
              (w, i) => w * at(images[0], (i % 3) - 1, Math.floor(i / 3) - 1),
            );
      const sum = terms
        .map((term) => BigInt(term) * scale)
        .reduce((a, b) => add(BigInt.asUintN(n, a), b));
      const divisor = (filter === "average" ? 2n : 16n) * scale;
      const mean = Math.min(255, Number((2n * sum + divisor) / (2n * divisor)));
      return filter === "sharpen" ? within(2 * at(images[0]) - mean, 255) : mean;
    }),
  ).data;
}

/** A chain of one table, whose rows run over the carry-in, a and b. */
const tableAdder = (m, k, outputs) => (a, b) => {
  const digit = (value, at) => Number(BigInt.asUintN(k, value >> BigInt(at)));
  let [sum, carry] = [0n, 0];
  for (let at = 0; at < m; at += k) {
    const output = outputs[(((carry << k) | digit(a, at)) << k) | digit(b, at)];
    sum |= BigInt(output % 2 ** k) << BigInt(at);
    carry = output >> k;
  }
  return sum + (((a >> BigInt(m)) + (b >> BigInt(m)) + BigInt(carry)) << BigInt(m));
};

test("every reference case matches", () => {
  for (const { design, images, filter, scale, expect } of readJson("cases/pictures.json")) {
    const result = medcal.picture(design, { images: images.map(photograph), filter, scale });
    assertNear(result.psnr, expect.psnr);
    assertNear(result.ssim, expect.ssim);
  }
});

test("every pixel is as the definition says, at any width and for any table", () => {
  for (const [n, m, k, encoding] of [
    [12, 5, 1],
    [16, 16, 1, "carry-sign"],
    [24, 22, 2, "signed"],
    [33, 30, 1, "signed"],
    [63, 63, 3],
    [64, 60, 1],
    [64, 60, 4],
    [64, 64, 1],
    [64, 64, 2],
  ]) {
    const outputs = Array.from(
      { length: 2 ** (2 * k + 1) },
      (_, row) => noise(row, n) % 2 ** (k + 1),
    );
    const design = { n, encoding, adder: { type: "chain", m, k, cells: [{ outputs }] } };
    for (const [filter, channels, given] of [
      ["average", 4],
      ["blur", 2],
      ["sharpen", 3],
      ["average", 1, 3],
    ]) {
      const images = (filter === "average" ? [0, 9] : [0]).map((seed) =>
        noisy(13, 7, channels, seed),
      );
      const scale = BigInt(given ?? (2n ** BigInt(n) - 1n) / (filter === "average" ? 255n : 4080n));
      const result = medcal.picture(design, { images, filter, scale: given });
      const place = `${filter}, n = ${n}, m = ${m}, k = ${k}`;
      assert.equal(BigInt(result.scale), scale, place);
      assert.deepEqual(
        result.approx.data,
        filtered(tableAdder(m, k, outputs), n, filter, images, scale),
        place,
      );
      assert.deepEqual(
        result.exact.data,
        filtered((a, b) => a + b, n, filter, images, scale),
        place,
      );
    }
  }
});

test("colours count one by one, and alpha not at all", () => {
  const colour = noisy(20, 14, 4);
  const part = (c) => ({ ...colour, channels: 1, data: colour.data.filter((_, i) => i % 4 === c) });
  const parts = [0, 1, 2].map((c) => medcal.picture(loa(16, 10), { images: [part(c)] }));
  const whole = medcal.picture(loa(16, 10), { images: [colour] });
  const mean = (of) => parts.reduce((sum, one) => sum + of(one), 0) / 3;
  assertNear(
    whole.ssim,
    mean(({ ssim }) => ssim),
  );
  assertNear(
    10 ** (-whole.psnr / 10),
    mean(({ psnr }) => 10 ** (-psnr / 10)),
  );
  const largest = Array.from(part(0).data, (_, i) =>
    Math.max(...parts.map(({ exact, approx }) => Math.abs(exact.data[i] - approx.data[i]))),
  );
  assert.equal(whole.gain, Math.floor(255 / Math.max(...largest)));
  assert.deepEqual(
    [...whole.difference.data],
    largest.map((value) => value * whole.gain),
  );
  const grey = { width: 1, height: 1, channels: 1, data: [10] };
  const mixed = medcal.picture(loa(8, 1), {
    images: [grey, { ...grey, channels: 4, data: [0, 20, 40, 7] }],
  });
  assert.deepEqual([...mixed.exact.data], [5, 15, 25, 7]);
});

test("equal pictures have no PSNR, and small ones no SSIM", () => {
  const exact = { n: 12, adder: { type: "chain", m: 4, cells: ["exact"] } };
  const figures = (image) => {
    const { psnr, ssim, scale, filter } = medcal.picture(exact, { images: [image] });
    return [psnr, ssim, scale, filter];
  };
  assert.deepEqual(figures(noisy(11, 11, 1)), [null, 1, 1, "blur"]);
  assert.deepEqual(figures(noisy(40, 10, 1)), [null, null, 1, "blur"]);
});

test("a run reports its progress, and stops when told to", () => {
  const images = [photograph("camera.png")];
  const shares = [];
  medcal.picture(loa(16, 8), { images, onProgress: (done, total) => shares.push(done / total) });
  assert.deepEqual([shares[0], shares.at(-1)], [0, 1]);
  assert.ok(shares.length > 4 && shares.every((share, i) => i === 0 || share > shares[i - 1]));
  assert.throws(() => medcal.picture(loa(16, 8), { images, onProgress: (done) => done === 0 }), {
    code: "cancelled",
  });
});

test("what cannot be filtered is refused with its cause", () => {
  const image = noisy(12, 12, 1);
  for (const [n, options, message] of [
    [11, {}, /too narrow: it takes 12 bits to blur a picture, and it has 11/],
    [7, { images: [image, image] }, /takes 8 bits to average/],
    [65, {}, /at most 64 bits/],
    [16, { scale: 17 }, /^scale: .* from 1 to 16/],
    [16, { scale: 0 }, /^scale: /],
    [16, { scale: 1.5 }, /^scale: /],
    [16, { filter: "blurr" }, /did you mean "blur"/],
    [16, { filter: "average" }, /average takes two pictures, not 1/],
    [16, { images: [image, noisy(12, 13, 1)] }, /12 × 12 and 12 × 13/],
    [
      16,
      { images: [{ ...image, channels: 3 }] },
      /^images\[0\]: .* 432 values, but its data has 144/,
    ],
    [16, { images: [{ ...image, data: [256] }] }, /^images\[0\].data: /],
    [16, { images: [{ ...image, width: 9000, height: 9000 }] }, /past the limit of 67,108,864/],
    [16, { images: [null] }, /^images\[0\]/],
    [16, { images: undefined }, /images/],
  ]) {
    assert.throws(() => medcal.picture(loa(n, 4), { images: [image], ...options }), {
      name: "MedcalError",
      message,
    });
  }
});

const designFile = written("loa.json", JSON.stringify(loa(16, 10)));
const out = join(folder, "out.png");

/** The pixels that the command reads from a file: averaged with itself, it stays the same. */
function readByCommand(content) {
  const file = written("picture", content);
  const { status, stderr } = command(["picture", designFile, file, file, "--out-exact", out]);
  assert.equal(status, 0, stderr);
  const { width, height, channels, data } = decode(readFileSync(out));
  return { width, height, channels, data: Uint8Array.from(data) };
}

test("the command prints the figures and writes the picture", () => {
  const { design, images, expect } = readJson("cases/pictures.json")[0];
  const args = ["picture", "-", ...images.map((name) => testFile(`pictures/${name}`))];
  const [result] = command([...args, "--json", "--out", out], design).lines;
  assertNear(result.psnr, expect.psnr);
  assert.deepEqual([result.scale, result.filter, result.approx], [1, "average", undefined]);
  const { approx } = medcal.picture(design, { images: images.map(photograph) });
  assert.deepEqual(Uint8Array.from(decode(readFileSync(out)).data), approx.data);
  assert.match(
    command([...args, "--format", "csv"], design).stdout,
    /^average,128,128,1,42.6305,0.975316,/m,
  );
});

test("the command reads every kind of PNG, and turns it as its Exif says", () => {
  for (const { name, file, image } of pngKinds) assert.deepEqual(readByCommand(file), image, name);
  const clear = { type: 2, interlaced: true, chunks: { tRNS: [0, 0, 0, 7, 0, 9] } };
  const tiny = readByCommand(pngFile({ width: 2, height: 1, ...clear, samples: (x) => [x, 7, 9] }));
  assert.deepEqual([...tiny.data], [0, 7, 9, 0, 1, 7, 9, 255]);
  const chunks = { eXIf: exif(6) };
  const turned = readByCommand(
    pngFile({ width: 3, height: 2, type: 0, chunks, samples: (x, y) => [3 * y + x] }),
  );
  assert.deepEqual([turned.width, ...turned.data], [2, 3, 0, 4, 1, 5, 2]);
});

test("the command reads a progressive JPEG upright", () => {
  const image = readByCommand(readFileSync(testFile("pictures/turned.jpg")));
  const upright = photograph("turned.png");
  assert.deepEqual([image.width, image.height, image.channels], [upright.width, upright.height, 3]);
  assert.ok(image.data.every((value, i) => Math.abs(value - upright.data[i]) <= 4));
});

test("the command reads a JPEG coded as RGB, and one whose last restart interval is short", () => {
  const gradient = imageOf(37, 29, (x, y) => [6 * x, 8 * y, 200 - 3 * x]).data;
  for (const name of ["rgb.jpg", "restarts.jpg"]) {
    const { data } = readByCommand(readFileSync(testFile("pictures", name)));
    assert.ok(
      gradient.every((value, i) => Math.abs(value - data[i]) <= 6),
      name,
    );
  }
});

test("a broken or oversized file is refused by name", () => {
  const camera = readFileSync(testFile("pictures/camera.png"));
  const jpeg = readFileSync(testFile("pictures/turned.jpg"));
  for (const [content, message] of [
    [camera.subarray(0, 5000), /PNG file is broken: it is cut short/],
    [jpeg.subarray(0, -20), /JPEG file is broken: it is cut short/],
    [pngFile({ width: 30000, height: 30000, type: 2 }), /30000 × 30000 is past the limit/],
    [Buffer.from("GIF89a"), /not a PNG or JPEG/],
  ]) {
    assert.throws(() => medcal.describePicture(content), { message });
  }
  const file = written("damaged.png", Buffer.from(camera).fill(7, 3000, 3010));
  const { status, stderr } = command(["picture", designFile, file]);
  assert.deepEqual(
    [status, stderr],
    [2, `medcal: ${file}: this PNG file is broken: its pixels cannot be decoded\n`],
  );
});
