import { html, noChange, type TemplateResult } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";
import type { Image } from "../../wasm/api/index.js";

/** On the screen, a larger picture is thinned out to this many pixels on a side. */
const longestShown = 2048;

/** Draws every `step`th pixel. */
export function paint(canvas: HTMLCanvasElement, image: Image, step = 1): void {
  const { channels, data } = image;
  const width = Math.ceil(image.width / step);
  const height = Math.ceil(image.height / step);
  const pixels = new ImageData(width, height);
  const rgba = pixels.data;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const source = (y * image.width + x) * step * channels;
      for (let c = 0; c < 3; c++) rgba[at++] = data[source + (channels < 3 ? 0 : c)] as number;
      rgba[at++] = channels % 2 === 0 ? (data[source + channels - 1] as number) : 255;
    }
  }
  Object.assign(canvas, { width, height }).getContext("2d")?.putImageData(pixels, 0, 0);
}

/** Paints a canvas whenever it gets another picture. */
class Painted extends Directive {
  private last: Image | undefined;

  render(_image: Image): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [image]: [Image]): unknown {
    const step = Math.ceil(Math.max(image.width, image.height) / longestShown);
    if (image !== this.last) paint(element as HTMLCanvasElement, image, step);
    this.last = image;
    return noChange;
  }
}

const painted = directive(Painted);

/** A small picture is enlarged with hard edges, since smoothing would hide the adder's errors. */
export function pictureCanvas(image: Image, label: string): TemplateResult {
  const kind = Math.max(image.width, image.height) <= 256 ? "enlarged" : "";
  return html`<canvas class=${kind} role="img" aria-label=${label} ${painted(image)}></canvas>`;
}
