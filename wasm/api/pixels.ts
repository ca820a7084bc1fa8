// What the page and the command share in decoding a picture, so that they see the same pixels.
import { MedcalError } from "./error.js";
import type { Image, PictureFile } from "./picture.js";

/** The pieces of the file that a decoder should get. */
export function plainParts(content: Uint8Array, file: PictureFile): Uint8Array[] {
  return file.parts.map(({ start, end }) => content.subarray(start, end));
}

export function undecodable({ format }: PictureFile): MedcalError {
  const message = `this ${format.toUpperCase()} file is broken: its pixels cannot be decoded`;
  return new MedcalError({ code: "bad-file", message, path: "" });
}

/** Decoded red, green, blue and alpha as the file's own channels, turned as its Exif says. */
export function uprightImage(rgba: ArrayLike<number>, file: PictureFile): Image {
  const { channels, orientation } = file;
  // From 5 on, rows and columns change places.
  const turned = orientation >= 5;
  const [width, height] = turned ? [file.height, file.width] : [file.width, file.height];
  const fromRight = [2, 3, 7, 8].includes(orientation);
  const fromBottom = [3, 4, 6, 7].includes(orientation);
  const across = fromRight ? -4 : 4;
  const down = (fromBottom ? -4 : 4) * file.width;
  const [stepX, stepY] = turned ? [down, across] : [across, down];
  const origin =
    (fromRight ? 4 * (file.width - 1) : 0) + (fromBottom ? -down * (file.height - 1) : 0);
  const channelStep = channels === 2 ? 3 : 1;
  const data = new Uint8Array(width * height * channels);
  let at = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const source = origin + x * stepX + y * stepY;
      for (let c = 0; c < channels; c++) data[at++] = rgba[source + c * channelStep] as number;
    }
  }
  return { width, height, channels, data };
}
