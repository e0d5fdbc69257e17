import { describe, expect, test } from 'vitest';
import { BUILT_IN_THEMES } from '../../src/theme/built-in.js';
import { contrast } from '../../src/theme/color.js';
import { buildTheme } from '../../src/theme/customise.js';
import type { Paint } from '../../src/theme/paint.js';
import { type HueName, NAMED_HUES } from '../../src/theme/scheme.js';

describe.each([...BUILT_IN_THEMES])('%s', (_name, seed) => {
  const theme = buildTheme(seed);
  const { colors } = theme;
  const palette = Array.from({ length: 12 }, (_, index) => theme.hue(index));
  const named = Object.keys(NAMED_HUES).map((name) => theme.namedHue(name as HueName));
  const hues = [...palette, ...named, theme.hueOf(colors.accent)];

  test('text reaches 4.5:1 on every surface and hue', () => {
    const grounds = [colors.background, colors.surface, colors.group, colors.note, ...hues.map(({ soft }) => soft)];
    const pairs: Paint[][] = [
      ...grounds.flatMap((ground) => [colors.text, colors.muted].map((ink) => [ink, ground])),
      ...hues.flatMap(({ ink, soft }) => [soft, colors.background].map((ground) => [ink, ground])),
      ...hues.map(({ onSolid, solid }) => [onSolid, solid]),
      [colors.surfaceText, colors.surface],
      [colors.noteText, colors.note],
    ];
    const faint = pairs.flatMap(([ink, ground]) =>
      (['light', 'dark'] as const)
        .filter((mode) => contrast(ink![mode], ground![mode]) < 4.5)
        .map((mode) => `${ink![mode]} on ${ground![mode]}`),
    );
    expect(faint).toEqual([]);
  });

  test('has ten different hues or more, and lines that reach 3:1', () => {
    expect(new Set(palette.map(({ solid }) => solid.light)).size).toBeGreaterThanOrEqual(10);
    expect(contrast(colors.line.light, colors.background.light)).toBeGreaterThanOrEqual(3);
    expect(contrast(colors.line.dark, colors.background.dark)).toBeGreaterThanOrEqual(3);
  });
});
