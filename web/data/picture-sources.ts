import type { Failure, Image } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import { decodeImage } from "./decode-image.js";
import { bytesOf } from "./files.js";
import { photographs } from "./photographs.js";

export interface Source {
  name: string;
  image: Image;
  isOwn: boolean;
}

let builtIn: Promise<Source[]> | undefined;

/** Decoded once for all elements on a page. */
function builtInSources(): Promise<Source[]> {
  builtIn ??= Promise.all(
    Object.entries(photographs).map(async ([name, base64]) => {
      const content = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      return { name, image: await decodeImage(sharedEngine, content), isOwn: false };
    }),
  );
  return builtIn;
}

/** The photographs and the person's own pictures, and the two of them that are chosen. */
export class PictureSources {
  all: Source[] = [];
  chosen: Source[] = [];
  /** The name of the file that is being read. */
  reading: string | undefined;
  problem: Pick<Failure, "message"> | undefined;
  private started: Promise<void> | undefined;

  constructor(private readonly update: () => void) {}

  start(): Promise<void> {
    this.started ??= builtInSources()
      .then((sources) => {
        this.all = [...sources];
        this.chosen = [...sources];
      })
      .catch((failure) => {
        this.problem = failure;
      })
      .finally(this.update);
    return this.started;
  }

  choose(slot: number, index: number): void {
    this.chosen[slot] = this.all[index] as Source;
    this.problem = undefined;
    this.update();
  }

  /** Puts the files into the slots from `slot` on, and says whether all could be read. */
  async open(files: File[], slot: number, limit: number): Promise<boolean> {
    await this.start();
    this.problem =
      files.length > 2 ? { message: "Drop one picture, or two to average." } : undefined;
    const opened: Source[] = [];
    for (const file of files) {
      if (this.problem) break;
      this.reading = file.name;
      this.update();
      try {
        const image = await decodeImage(sharedEngine, await bytesOf(file, limit));
        opened.push({ name: file.name, image, isOwn: true });
      } catch (error) {
        this.problem = { message: `${file.name}: ${(error as Failure).message}` };
      }
    }
    this.reading = undefined;
    if (this.problem) return false;
    this.chosen.splice(slot, opened.length, ...opened);
    // A picture may take hundreds of megabytes, so only those in use are kept.
    this.all = [...this.all.filter((old) => !old.isOwn || this.chosen.includes(old)), ...opened];
    return true;
  }
}
