import { describe, expect, test } from 'vitest';
import type { RendererOptions, ThemeOption } from '../../src/index.js';
import { contrast } from '../../src/theme/color.js';
import { cardRenderer } from '../support/cards.js';
import { rasterise } from '../support/raster.js';

function draw(options: RendererOptions, frontMatter = '') {
  const renderer = cardRenderer(options);
  const result = renderer.render(frontMatter ? `---\n${frontMatter}\n---\nOne` : 'One');
  return { ...result, theme: renderer.handed.theme!, today: renderer.handed.today };
}
const corner = (svg: string) => rasterise(svg).at(1, 1);

describe('choosing a theme', () => {
  test('auto is transparent and follows the page; a named theme is fixed and paints its ground', () => {
    expect(corner(draw({}).svg)).toBe('#00000000');
    expect(draw({}).svg).toContain('var(--inkfence-surface,light-dark(');
    expect(corner(draw({ theme: 'Dracula' }).svg)).toBe('#282a36ff');
    expect(draw({ theme: 'dracula' }).svg).not.toContain('--inkfence');
    expect(corner(draw({ theme: 'dracula', transparent: true }).svg)).toBe('#00000000');
  });

  test('front matter beats the options, and overrides beat both', () => {
    expect(corner(draw({ theme: 'nord' }, 'theme: dracula').svg)).toBe('#282a36ff');
    expect(corner(draw({ overrides: { theme: 'nord' } }, 'theme: dracula').svg)).toBe('#2e3440ff');
  });

  test('an unknown name warns at its line and falls back to the site theme', () => {
    const { svg, diagnostics } = draw({ theme: 'nord' }, 'theme: dracla');
    expect(diagnostics).toMatchObject([{ code: 'unknown-theme', line: 2, hint: 'Did you mean "dracula"?' }]);
    expect(corner(svg)).toBe('#2e3440ff');
  });

  test('a pair of a name and an object follows the page', () => {
    const { theme, svg } = draw({
      theme: { light: 'github-light', dark: { colors: { background: '#101010', text: 'white' } } },
    });
    expect(theme.colors.text).toEqual({ light: '#1f2328', dark: '#ffffff', variable: 'text' });
    expect(theme.radius).toBe(6);
    expect(corner(svg)).toBe('#00000000');
  });

  test('a pair whose light side is dark paints its ground', () => {
    expect(corner(draw({ theme: { light: 'nord', dark: 'dracula' } }).svg)).toBe('#2e3440ff');
  });

  test('front matter takes pairs and objects too', () => {
    const { theme, diagnostics } = draw(
      {},
      'theme:\n  light: forest\n  dark:\n    colors: { accent: gold }\n  radius: 0',
    );
    expect(diagnostics).toEqual([]);
    expect(theme.colors.accent).toMatchObject({ light: '#2f8544', dark: '#ffd700' });
    expect(theme.radius).toBe(0);
  });

  test('added themes are listed, can extend each other and can replace a built-in one', () => {
    const themes = { Brand: { extends: 'nord', fontSize: 20 }, nord: { extends: 'nord', radius: 1 } };
    expect(cardRenderer({ themes }).themes).toEqual(expect.arrayContaining(['auto', 'neon', 'brand']));
    const { theme, diagnostics } = draw({ themes }, 'theme: brand');
    expect(diagnostics).toEqual([]);
    expect([theme.radius, theme.font.label, theme.colors.background.light]).toEqual([1, 20, '#2e3440']);
  });

  test('a theme that extends itself warns', () => {
    const themes = { a: { extends: 'b' }, b: { extends: 'a' } };
    expect(draw({ themes, theme: 'a' }).diagnostics).toMatchObject([{ code: 'bad-theme' }]);
  });

  test('an equal theme is built once, and a changed object is read again', () => {
    const theme = { radius: 3 };
    expect(draw({ theme }).theme).toBe(draw({ theme: { radius: 3 } }).theme);
    theme.radius = 5;
    expect(draw({ theme }).theme.radius).toBe(5);
  });
});

describe('a theme of your own', () => {
  test('a stored file with every key opens without a warning', () => {
    const file = `{"$schema":"x","extends":"default","colors":{"background":"#fffaf0","text":"rgb(40,30,20)","muted":"#554433",
      "accent":"crimson","line":"#333","grid":"#eee","surface":"#fff","surfaceText":"#000","border":"#999","group":"#fafafa",
      "groupBorder":"#ddd","note":"#ffc","noteText":"#220","noteBorder":"#cc9"},"palette":["teal","#123456"],"radius":2,
      "spacing":5,"fontFamily":"Source Sans 3, serif","fontSize":16,"nodeShape":"stadium","borderStyle":"subtle",
      "fillStyle":"subtle","shadowStyle":"soft"}`;
    const { theme, svg, diagnostics } = draw({ theme: JSON.parse(file) });
    expect(diagnostics).toEqual([]);
    expect([theme.colors.text.light, theme.colors.accent.light]).toEqual(['#281e14', '#dc143c']);
    expect([0, 1, 2].map((index) => theme.hue(index).solid.light)).toEqual(['#008080', '#123456', '#008080']);
    expect([theme.radius, theme.space(2), theme.font.label, theme.nodeShape]).toEqual([2, 10, 16, 'stadium']);
    expect(svg).toContain(`font-family="'Source Sans 3',serif,Inter,`);
  });

  test('an accent leads the palette, and a palette brings its accent', () => {
    expect(draw({ theme: { colors: { accent: '#aa0000' } } }).theme.hue(0).solid.light).toBe('#aa0000');
    expect(draw({ palette: ['#aa0000', 'teal'] }).theme.colors.accent.light).toBe('#aa0000');
  });

  test('each bad value warns by name, and the rest applies', () => {
    const theme = { radius: -1, fontSize: 18, colours: {}, nodeShape: 'stadum', colors: { text: 'url(x)' } };
    const result = draw({ theme: theme as ThemeOption });
    expect(result.diagnostics.map(({ message }) => /"(\w+)"/.exec(message)![1])).toEqual([
      'radius',
      'colours',
      'nodeShape',
      'text',
    ]);
    expect(result.diagnostics[2]!.hint).toBe('Did you mean "stadium"?');
    expect([result.theme.radius, result.theme.font.label]).toEqual([8, 18]);
  });

  test('any two colours give readable text', () => {
    const levels = ['00', '70', 'ff'];
    const samples = levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => `#${red}${green}${blue}`)));
    for (const background of samples) {
      for (const text of samples) {
        const { colors } = draw({ theme: { colors: { background, text } } }).theme;
        expect(contrast(colors.text.light, background)).toBeGreaterThanOrEqual(4.5);
        expect(contrast(colors.muted.light, background)).toBeGreaterThanOrEqual(4.5);
        expect(contrast(colors.surfaceText.light, colors.surface.light)).toBeGreaterThanOrEqual(4.5);
      }
    }
  });

  test.each(['colors', 'palette', 'light', 'extends', 'radius', '__proto__', 'toString'])(
    'a wrong %s only warns',
    (key) => {
      for (const value of ['null', 'true', '1e999', '"?"', '[]', '[[null]]', '{"toString":1}']) {
        const { svg, diagnostics } = draw({ theme: JSON.parse(`{"${key}":${value}}`) });
        expect(svg).toContain('>One<');
        expect(diagnostics).toMatchObject([{ severity: 'warning' }]);
      }
    },
  );
});

test('today reaches the kind only when it is a real date', () => {
  expect(draw({ today: '2028-02-29' }).today).toBe('2028-02-29');
  for (const today of ['2027-02-29', '2027-13-01', 'tomorrow']) {
    expect(draw({ today })).toMatchObject({ today: undefined, diagnostics: [{ code: 'bad-option' }] });
  }
});

test.each(['#555555', '#808080', '#a0a0a0'])('nodes stand out from the mid-tone ground %s', (background) => {
  const { colors } = draw({ theme: { colors: { background } } }).theme;
  expect(contrast(colors.surface.light, background)).toBeGreaterThan(1.8);
  expect(contrast(colors.border.light, background)).toBeGreaterThanOrEqual(3);
});
