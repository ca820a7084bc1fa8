import { writeFile } from "node:fs/promises";
import { encode } from "fast-png";
import { decode as decodeJpeg } from "jpeg-js";
import { type Image, type Medcal, MedcalError } from "../api/index.js";
import { plainParts, undecodable, uprightImage } from "../api/pixels.js";
import { readBytes } from "./inputs.js";
import { decodePng } from "./png.js";

/** Whether Adobe's segment says that the colours are red, green and blue as they stand. */
function isCodedAsRgb(jpeg: Buffer): boolean {
  const segment = jpeg.indexOf("\xFF\xEE\x00\x0EAdobe", 0, "latin1");
  return segment >= 0 && jpeg[segment + 15] === 0;
}

function jpegPixels(jpeg: Buffer): Uint8Array {
  return decodeJpeg(jpeg, {
    useTArray: true,
    // This only lets a last restart interval be short.
    tolerantDecoding: true,
    // The core has checked the size by now.
    maxMemoryUsageInMB: 4096,
    colorTransform: isCodedAsRgb(jpeg) ? false : undefined,
  }).data;
}

/** A refusal that names the file. */
function placed(name: string, code: string, cause: string): MedcalError {
  return new MedcalError({ code, message: `${name}: ${cause}`, path: name });
}

export async function readImage(medcal: Medcal, name: string): Promise<Image> {
  try {
    const content = await readBytes(name, medcal.list().limits.sampleBytes);
    const file = medcal.describePicture(content);
    const plain = Buffer.concat(plainParts(content, file));
    try {
      const rgba = file.format === "png" ? decodePng(plain) : jpegPixels(plain);
      return uprightImage(rgba, file);
    } catch {
      throw undecodable(file);
    }
  } catch (error) {
    throw error instanceof MedcalError ? placed(name, error.code, error.message) : error;
  }
}

export async function writeImage(name: string, image: Image): Promise<void> {
  try {
    await writeFile(name, encode(image));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such folder" : message;
    throw placed(name, "bad-file", `it cannot be written: ${cause}`);
  }
}
