import { describe, expect, test } from 'vitest';
import { cardRenderer } from '../support/cards.js';
import { fixtures, render } from '../support/fixtures.js';
import { rasterise } from '../support/raster.js';

const cards = cardRenderer();
const FINISHED =
  '---\nborderStyle: rainbow\nfillStyle: subtle\nshadowStyle: soft\n---\nicon:builtin:cloud One\nfa:fa-user Two';
const pictures = [
  { name: 'icons and finishes', draw: (id: string) => cards.render(FINISHED, { id }) },
  ...fixtures.map(({ name, source, language }) => ({ name, draw: (id: string) => render(source, { language, id }) })),
];
const captured = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]!);

describe.each(pictures)('$name', ({ draw }) => {
  test('is a named, sized and self-contained SVG that resvg draws', () => {
    const { svg, width, height } = draw('a');
    const tags = svg.match(/<[^>]*>/g)!.join('');
    expect(svg).toMatch(/^<svg [^>]*role="img"[^>]*><title>[^<]+<\/title><desc>[^<]+<\/desc><style>/);
    expect(tags).toContain(`viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"`);
    expect(tags).not.toMatch(/<(?:foreignObject|script|marker)\b| (?:style|on\w+)="|url\((?!#)|NaN/);
    for (const paint of captured(tags, / (?:fill|stroke|color|stop-color)="([^"]*)"/g)) {
      expect(paint).toMatch(/^(?:#[\da-f]{6}|none|currentColor|url\(#[\w-]+\))$/);
    }

    const [style, ...more] = captured(svg, /<style>(.*?)<\/style>/g);
    expect(more).toEqual([]);
    expect(style).toMatch(/^@supports \(color:light-dark\(red,red\)\)\{.*\}\}$/);
    expect(style).not.toMatch(/@import|color-mix|url\(/);
    const used = new Set(captured(tags, / class="([^"]*)"/g).flatMap((names) => names.split(' ')));
    expect(captured(style!, /\.(ik-\w+)\{/g).filter((name) => !used.has(name))).toEqual([]);

    const raster = rasterise(svg);
    expect([raster.width, raster.height]).toEqual([width, height]);
  });

  test('shares no id with a second copy, and refers only to its own', () => {
    const [first, second] = [draw('a').svg, draw('b').svg];
    const ids = captured(first + second, / id="([^"]*)"/g);
    expect(new Set(ids).size).toBe(ids.length);
    const references = captured(first, /(?:="url\(|<use href=")#([^")]*)/g);
    expect(references.filter((id) => !first.includes(` id="${id}"`))).toEqual([]);
  });
});

test('resvg skips the dark rules and paints the light colours', () => {
  const { svg } = cards.render('One');
  expect(rasterise(svg).at(20, 20)).toBe(`${cards.handed.theme!.colors.surface.light}ff`);
});

test('markup in a label, a title, an id or a font name stays text', () => {
  const attack = '"><script>{{x}}&';
  const { svg } = cards.render(`icon:builtin:disk ${attack}`, {
    id: attack,
    alt: attack,
    theme: { fontFamily: attack },
  });
  expect(svg).not.toMatch(/<script|\{\{/);
  expect(svg).toContain('&quot;&gt;&lt;script&gt;&#123;&#123;x}}&amp;</text>');
  expect(rasterise(svg).width).toBeGreaterThan(0);
});
