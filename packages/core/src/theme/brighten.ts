import { contrast, isDark, legible } from './color.js';

const STEPS = 16;
const CHANNELS = [1, 3, 5];

/** An opaque colour made to reach `ratio` on a dark ground. It is brightened before it is paled, so it keeps its hue. */
export function brightened(color: string, ground: string, ratio: number): string {
  if (!isDark(ground)) return color;
  const channels = CHANNELS.map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  const headroom = 230 / Math.max(1, ...channels);
  let lit = color;
  for (let step = 1; step <= STEPS && headroom > 1 && contrast(lit, ground) < ratio; step++) {
    const gain = 1 + ((headroom - 1) * step) / STEPS;
    lit = `#${channels
      .map((value) =>
        Math.round(value * gain)
          .toString(16)
          .padStart(2, '0'),
      )
      .join('')}`;
  }
  return legible(lit, ground, ratio);
}
