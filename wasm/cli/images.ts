import { writeFile } from "node:fs/promises";
import { encode } from "fast-png";
import { decode as decodeJpeg } from "jpeg-js";
import { type Image, type Medcal, MedcalError } from "../api/index.js";
import { plainParts, undecodable, uprightImage } from "../api/pixels.js";
import { readBytes } from "./inputs.js";
import { decodePng } from "./png.js";

/** The core has checked the size by now, so jpeg-js's own limits only have to allow that. */
const jpegOptions = {
  useTArray: true,
  tolerantDecoding: false,
  maxMemoryUsageInMB: 4096,
} as const;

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
      const rgba = file.format === "png" ? decodePng(plain) : decodeJpeg(plain, jpegOptions).data;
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
