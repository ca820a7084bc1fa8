import { deflateSync } from "node:zlib";

function checksum(bytes) {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (0xedb88320 & -(sum & 1));
  }
  return ~sum >>> 0;
}

const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");

function chunk(name, data) {
  const named = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
  return Buffer.concat([word(data.length), named, word(checksum(named))]);
}

/** Which pass of an interlaced file holds each pixel of an 8 × 8 block. */
const passes = [
  "16462646",
  "77777777",
  "56565656",
  "77777777",
  "36463646",
  "77777777",
  "56565656",
  "77777777",
];

/** A PNG file of any colour type and depth. `samples(x, y)` gives a pixel's numbers. */
export function pngFile({
  width,
  height,
  type,
  depth = 8,
  interlaced = false,
  chunks = {},
  samples,
}) {
  const lines = [];
  for (const pass of samples ? (interlaced ? "1234567" : "0") : "") {
    for (let y = 0; y < height; y++) {
      let bits = "";
      for (let x = 0; x < width; x++) {
        if (interlaced && passes[y % 8][x % 8] !== pass) continue;
        for (const sample of samples(x, y)) bits += sample.toString(2).padStart(depth, "0");
      }
      const bytes = bits.match(/.{1,8}/g)?.map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
      // Each byte is stored less its left neighbour, which is filter 1.
      const step = Math.ceil((depth * samples(0, 0).length) / 8);
      if (bytes) lines.push(1, ...bytes.map((byte, i) => byte - (bytes[i - step] ?? 0)));
    }
  }
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", [...word(width), ...word(height), depth, type, 0, 0, Number(interlaced)]),
    ...Object.entries(chunks).map(([name, data]) => chunk(name, data)),
    chunk("IDAT", deflateSync(Buffer.from(lines))),
    chunk("IEND", []),
  ]);
}

/** Exif data that holds only an orientation. */
export const exif = (orientation) =>
  Buffer.from(`4d4d002a000000080001011200030000000100${`0${orientation}`}000000000000`, "hex");

export const noise = (x, y, c = 0) =>
  Math.imul(x * 7919 + y * 104729 + c * 31 + 1, 0x9e3779b1) >>> 16;

const [width, height] = [19, 13];
const palette = Array.from({ length: 48 }, (_, i) => noise(i, 0) & 255);
const several = (count, mask) => (x, y) =>
  Array.from({ length: count }, (_, c) => noise(x, y, c) & mask);
const high = (samples) => (x, y) => samples(x, y).map((sample) => sample >> 8);
const colourOf = (x, y) => palette.slice(3 * (noise(x, y) & 15)).slice(0, 3);

/** PNG files of each kind, and the pixels that they stand for. */
export const pngKinds = Object.entries({
  grey: [{ type: 0, samples: several(1, 255), chunks: { gAMA: word(20000) } }],
  "grey and alpha": [{ type: 4, samples: several(2, 255) }],
  "colour and alpha, interlaced": [{ type: 6, interlaced: true, samples: several(4, 255) }],
  "colour of 16 bits": [
    { type: 2, depth: 16, samples: several(3, 65535) },
    high(several(3, 65535)),
  ],
  "grey of 2 bits, interlaced": [
    { type: 0, depth: 2, interlaced: true, samples: several(1, 3) },
    (x, y) => [85 * (noise(x, y) & 3)],
  ],
  "grey with a transparent value": [
    { type: 0, depth: 4, samples: several(1, 15), chunks: { tRNS: [0, 5] } },
    (x, y) => [17 * (noise(x, y) & 15), (noise(x, y) & 15) === 5 ? 0 : 255],
  ],
  "a palette with alpha": [
    { type: 3, depth: 4, samples: several(1, 15), chunks: { PLTE: palette, tRNS: [9, 200] } },
    (x, y) => [...colourOf(x, y), [9, 200][noise(x, y) & 15] ?? 255],
  ],
}).map(([name, [form, pixel = form.samples]]) => ({
  name,
  file: pngFile({ width, height, ...form }),
  image: imageOf(width, height, pixel),
}));

export function imageOf(width, height, pixel) {
  const values = Array.from({ length: width * height }, (_, i) =>
    pixel(i % width, Math.floor(i / width)),
  );
  return { width, height, channels: values[0].length, data: Uint8Array.from(values.flat()) };
}
