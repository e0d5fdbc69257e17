import { environmentProblem, messageOf } from '../command-line/exit.js';
import { fontsFor } from './fonts.js';
import type { Picture } from './index.js';
import { separateFonts } from './mixed-text.js';

/** At four bytes a pixel, 400 MB. The rasteriser ends the process when it cannot have its memory. */
const MAX_PIXELS = 100_000_000;

async function loadRasteriser(): Promise<typeof import('@resvg/resvg-js')> {
  try {
    return await import('@resvg/resvg-js');
  } catch (thrown) {
    throw environmentProblem(`PNG needs @resvg/resvg-js, which did not load: ${messageOf(thrown)}`);
  }
}

export async function rasterise({ svg, width, height }: Picture, zoom: number): Promise<Buffer> {
  const [across, down] = [Math.round(width * zoom), Math.round(height * zoom)];
  if (across * down > MAX_PIXELS || Math.min(across, down) < 1) {
    const range = `between 1 pixel and ${MAX_PIXELS / 1e6} megapixels`;
    throw environmentProblem(`A PNG must hold ${range}, not ${across} by ${down}. Change its scale, or write SVG.`);
  }
  const { Resvg } = await loadRasteriser();
  const options = { font: fontsFor(svg), logLevel: 'off' } as const;
  const drawable = separateFonts(svg, (lines) => new Resvg(lines, options).toString());
  return new Resvg(drawable, { ...options, fitTo: { mode: 'width', value: across } }).render().asPng();
}
