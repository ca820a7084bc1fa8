import type { Failure, Picture, PictureOptions } from "../../wasm/api/index.js";
import { Engine } from "../engine/engine.js";

/** Keeps a filtered picture up to date with what it is made from, on an engine of its own. */
export class PictureJob {
  /** The last one. It stays while the next one is on its way, so that nothing flickers. */
  picture: Picture | undefined;
  failure: Failure | undefined;
  state: "finished" | "running" | "cancelled" = "finished";
  /** From 0 to 1. */
  progress = 0;

  private readonly engine = new Engine();
  private key: unknown[] = [];
  private controller: AbortController | undefined;

  constructor(private readonly update: () => void) {}

  /** Starts again if anything has changed. */
  follow(design: string, options: PictureOptions): void {
    const key = [design, options.filter, options.scale, options.images[0], options.images[1]];
    if (key.every((part, i) => part === this.key[i])) return;
    this.key = key;
    void this.run(design, options);
  }

  cancel(): void {
    this.engine.stop();
    this.state = "cancelled";
    this.picture = undefined;
    this.update();
  }

  /** Makes the next `follow` start again. */
  forget(): void {
    this.key = [];
  }

  /** Frees the worker. Work that was under way starts again when it is next followed. */
  stop(): void {
    this.engine.stop();
    if (this.state === "running") this.forget();
  }

  private async run(design: string, options: PictureOptions): Promise<void> {
    this.controller?.abort();
    this.controller = new AbortController();
    this.state = "running";
    this.progress = 0;
    try {
      this.picture = await this.engine.ask("picture", [design, options], {
        signal: this.controller.signal,
        onWork: ({ done, total, milliseconds }) => {
          this.progress = done / total;
          // A small picture is done before a bar could be read.
          if (milliseconds > 100) this.update();
        },
      });
      this.failure = undefined;
    } catch (error) {
      this.picture = undefined;
      this.failure = error as Failure;
    }
    this.state = "finished";
    this.update();
  }
}
