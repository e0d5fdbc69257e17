import { Resvg } from '@resvg/resvg-js';

/** An SVG as resvg draws it, without its text. */
export function rasterise(svg: string) {
  const { width, height, pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  /** The colour of a pixel, as `#rrggbbaa`. */
  const at = (x: number, y: number) =>
    `#${pixels.subarray((y * width + x) * 4, (y * width + x + 1) * 4).toString('hex')}`;
  return { width, height, pixels, at };
}
