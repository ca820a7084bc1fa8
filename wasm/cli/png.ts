import { deflateSync, inflateSync } from "node:zlib";
import { type DecodedPng, decode } from "fast-png";

/** The pixels that one pass of a file holds: the first, and the steps to the others. */
type Pass = [x: number, y: number, stepX: number, stepY: number];

const wholePicture: Pass[] = [[0, 0, 1, 1]];
const adam7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Places in the header, which every PNG file starts with. */
const place = { width: 16, height: 20, depth: 24, colourType: 25, interlace: 28, end: 33 };
const samplesPerPixel: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

/** The file's compressed pixels, its chunks for colours, and the one colour that is transparent. */
function readChunks(file: Buffer): { packed: Buffer; colours: Buffer[]; clear?: number[] } {
  const pixels: Buffer[] = [];
  const colours: Buffer[] = [];
  let clear: number[] | undefined;
  for (let at = place.end; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const chunk = file.subarray(at, at + 12 + file.readUInt32BE(at));
    const name = chunk.toString("latin1", 4, 8);
    const data = chunk.subarray(8, -4);
    if (name === "IDAT") pixels.push(data);
    // fast-png refuses this chunk in a picture of fewer than three pixels.
    else if (name === "tRNS" && file[place.colourType] === 2)
      clear = [0, 2, 4].map((offset) => data.readUInt16BE(offset));
    else if (name !== "IEND") colours.push(chunk);
  }
  return { packed: Buffer.concat(pixels), colours, clear };
}

/** A chunk with no checksum. */
function chunkOf(name: string, data: Buffer): Buffer[] {
  const head = Buffer.from(`....${name}`);
  head.writeUInt32BE(data.length);
  return [head, data, Buffer.alloc(4)];
}

/** Spells out palettes, transparent colours and depths, as browsers do. */
function paint(
  png: DecodedPng,
  [x0, y0, stepX, stepY]: Pass,
  width: number,
  rgba: Uint8Array,
): void {
  const { data, depth, channels, palette, transparency } = png;
  const rowBytes = Math.ceil((png.width * depth) / 8);
  const most = 2 ** depth - 1;
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? (data[(y * png.width + x) * channels + channel] as number)
      : ((data[y * rowBytes + ((x * depth) >> 3)] as number) >> (8 - depth - ((x * depth) & 7))) &
        most;
  const byte = (value: number): number => (depth === 16 ? value >> 8 : (value * 255) / most);
  for (let y = 0; y < png.height; y++) {
    for (let x = 0; x < png.width; x++) {
      const at = 4 * ((y0 + y * stepY) * width + x0 + x * stepX);
      rgba[at + 3] = channels % 2 === 0 ? byte(sample(x, y, channels - 1)) : 255;
      if (palette) {
        rgba.set(palette[sample(x, y, 0)] as number[], at);
        continue;
      }
      for (let c = 0; c < 3; c++) rgba[at + c] = byte(sample(x, y, channels < 3 ? 0 : c));
      if (transparency?.every((value, c) => value === sample(x, y, c))) rgba[at + 3] = 0;
    }
  }
}

/**
 * A PNG file's pixels as red, green, blue and alpha. Throws if it is broken.
 *
 * fast-png misreads interlaced files of under 8 bits, and would unpack any amount of data. So the
 * data is unpacked here, to the size that the header gives, and each pass goes to it as a file.
 */
export function decodePng(file: Buffer): Uint8Array {
  const [width, height] = [file.readUInt32BE(place.width), file.readUInt32BE(place.height)];
  const colourType = file.readUInt8(place.colourType);
  const bits = file.readUInt8(place.depth) * (samplesPerPixel[colourType] ?? Number.NaN);
  const passes = (file.readUInt8(place.interlace) === 0 ? wholePicture : adam7)
    .map((pass) => {
      const columns = Math.ceil((width - pass[0]) / pass[2]);
      const rows = Math.ceil((height - pass[1]) / pass[3]);
      return { pass, columns, rows, bytes: rows * (1 + Math.ceil((columns * bits) / 8)) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const total = passes.reduce((sum, { bytes }) => sum + bytes, 0);
  const { packed, colours, clear } = readChunks(file);
  let lines = inflateSync(packed, { maxOutputLength: total });
  if (lines.length !== total) throw new RangeError("too few pixels");
  const rgba = new Uint8Array(4 * width * height);
  for (const { pass, columns, rows, bytes } of passes) {
    const header = Buffer.from(file.subarray(0, place.end));
    header.writeUInt32BE(columns, place.width);
    header.writeUInt32BE(rows, place.height);
    header.writeUInt8(0, place.interlace);
    const pixels = chunkOf("IDAT", deflateSync(lines.subarray(0, bytes), { level: 0 }));
    const png = decode(
      Buffer.concat([header, ...colours, ...pixels, ...chunkOf("IEND", Buffer.alloc(0))]),
    );
    if (colourType === 3 && !png.palette) throw new RangeError("no palette");
    paint(
      { ...png, transparency: clear ? Uint16Array.from(clear) : png.transparency },
      pass,
      width,
      rgba,
    );
    lines = lines.subarray(bytes);
  }
  return rgba;
}
