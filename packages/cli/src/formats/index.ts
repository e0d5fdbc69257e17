import type { RenderOptions, RenderResult } from '@inkfence/core';

export type Picture = Pick<RenderResult, 'svg' | 'width' | 'height'>;

/** The size to write a picture at. `scale` multiplies `width`, or else the natural width. */
export interface Size {
  readonly width?: number;
  readonly scale?: number;
}

export interface Format {
  readonly extension: string;
  readonly isBinary: boolean;
  /** Options that suit the format, and that the config file and the diagram may change. */
  readonly defaults: RenderOptions;
  write(picture: Picture, size: Size): Promise<string | Buffer>;
}

function zoomOf(picture: Picture, { width = picture.width, scale = 1 }: Size): number {
  return (width * scale) / picture.width;
}

function resized({ svg, width, height }: Picture, zoom: number): string {
  if (zoom === 1) return svg;
  const length = (natural: number): number => Number((natural * zoom).toFixed(2));
  return svg
    .replace(/ width="[^"]*"/, ` width="${length(width)}"`)
    .replace(/ height="[^"]*"/, ` height="${length(height)}"`);
}

/** What a diagram can be written as. A heavy writer is imported when it is first used. */
export const FORMATS = {
  svg: {
    extension: '.svg',
    isBinary: false,
    defaults: {},
    write: async (picture, size) => `${resized(picture, zoomOf(picture, size))}\n`,
  },
  png: {
    extension: '.png',
    isBinary: true,
    // A bitmap cannot follow dark mode, where its dark text would vanish without a ground.
    defaults: { transparent: false },
    write: async (picture, size) => (await import('./png.js')).rasterise(picture, zoomOf(picture, size)),
  },
} satisfies Record<string, Format>;

/** What `render` also writes, by the core's `convert`. */
export const TEXT_FORMATS = { text: { extension: '.txt' }, ascii: { extension: '.txt' }, json: { extension: '.json' } };
