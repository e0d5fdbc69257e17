import { expect, test } from 'vitest';
import { contrast } from '../../src/theme/color.js';
import { cardRenderer } from '../support/cards.js';
import { rasterise } from '../support/raster.js';

const { render } = cardRenderer();
/** The first card spans 20 to 220 across and 20 to 60 down. */
const draw = (setting: string, id?: string) => render(`---\ntheme: default\n${setting}\n---\nOne\nTwo`, { id });
const pixels = (setting: string) => rasterise(draw(setting).svg);

test('the plain styles define nothing', () => {
  const { svg, diagnostics } = draw('border-style: solid\nfill-style: flat\nshadow-style: none');
  expect(diagnostics).toEqual([]);
  expect(svg).toBe(draw('').svg);
  expect(svg).not.toContain('<defs');
});

test.each(['subtle', 'diagonal-strong'])('a %s fill shades from top left to bottom right', (style) => {
  const { at } = pixels(`fillStyle: ${style}`);
  expect(contrast(at(30, 24).slice(0, 7), '#000000')).toBeGreaterThan(contrast(at(210, 56).slice(0, 7), '#000000') + 1);
});

test('a gradient never takes text under 4.5:1', () => {
  const theme = {
    colors: { background: '#fff', surface: '#767676', surfaceText: '#fff' },
    fillStyle: 'diagonal-strong',
  } as const;
  const stops = [...render('One', { theme }).svg.matchAll(/stop-color="(#\w+)"/g)].map((match) => match[1]!);
  expect(new Set(stops).size).toBe(2);
  for (const stop of stops) expect(contrast(stop, '#ffffff')).toBeGreaterThanOrEqual(4.5);
});

test.each(['subtle', 'rainbow'])('a %s border changes colour along its length', (style) => {
  const { at } = pixels(`borderStyle: ${style}`);
  expect(at(40, 20)).not.toBe(at(200, 20));
  expect(pixels('').at(40, 20)).toBe(pixels('').at(200, 20));
});

test.each(['soft', 'glow'])('a %s shadow shows below a node and leaves its fill alone', (style) => {
  const { at } = pixels(`shadowStyle: ${style}`);
  expect(at(120, 62)).not.toBe('#ffffffff');
  expect(at(120, 40)).toBe(pixels('').at(120, 40));
});

test('nodes share definitions, whose ids start with the id option', () => {
  const { svg } = draw('fillStyle: subtle\nshadowStyle: soft', 'fig-2');
  expect(svg.match(/ id="[^"]*"/g)).toEqual([' id="fig-2"', ...Array(2).fill(expect.stringMatching(/"fig-2-\w+"/))]);
});

test('an unknown style warns with a suggestion', () => {
  expect(draw('borderStyle: rainbw').diagnostics).toMatchObject([{ line: 3, hint: 'Did you mean "rainbow"?' }]);
});
