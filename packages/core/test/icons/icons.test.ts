import { describe, expect, test, vi } from 'vitest';
import { artworkOf } from '../../src/icons/artwork.js';
import { iconFinder } from '../../src/icons/find.js';
import { loadTabler } from '../../src/icons/load-tabler.cjs';
import { standInTable } from '../../src/icons/stand-ins.js';
import type { IconPack } from '../../src/index.js';
import { attempt } from '../../src/pipeline/attempt.js';
import { cardRenderer } from '../support/cards.js';
import { rasterise } from '../support/raster.js';

const { render, searchIcons } = cardRenderer();
const find = (name: string, icons?: IconPack) =>
  attempt('', {}, (_text, report) => iconFinder(icons, report)({ name }));
const packOf = (body: string, prefix = 'mine'): IconPack => ({ prefix, icons: { logo: { body } } });

describe('names', () => {
  test.each([
    ['tabler:star', 'star'],
    ['tabler/filled/star', 'star-filled'],
    ['tabler:outline:star', 'star'],
    ['rocket', 'rocket'],
    ['fa:fa-gear', 'settings'],
    ['fa fa-book', 'book'],
    ['fas:check-circle', 'circle-check'],
    ['far:envelope-o', 'mail'],
    ['fab:github', 'brand-github'],
    ['fa:twitter', 'brand-twitter'],
    ['heroicons:globe-alt', 'world'],
    ['heroicons:solid:shield-check', 'shield-check'],
  ])('%s is the Tabler icon %s', (name, tabler) => {
    expect(artworkOf(loadTabler(), tabler)).toBeDefined();
    expect(find(name)).toEqual({ result: artworkOf(loadTabler(), tabler), diagnostics: [] });
  });

  test('every stand-in exists', () => {
    expect([...standInTable().values()].filter((name) => !artworkOf(loadTabler(), name))).toEqual([]);
  });

  test.each(['cloud', 'database', 'disk', 'internet', 'server'])('the bare name %s is the built-in icon', (name) => {
    expect(find(`builtin:${name}`).result!.nodes).toHaveLength(1);
    expect(find(name)).toEqual(find(`builtin:${name}`));
  });

  test('a pack that is present wins over its stand-in', () => {
    const pack = { prefix: 'fa6-solid', icons: { user: { body: '<circle r="3" fill="red"/>' } } };
    expect(find('fa:user', pack).result!.nodes[0]!.name).toBe('circle');
  });

  test('an absent pack warns how to get it, and Tabler stands in where it can', () => {
    expect(find('logos:python')).toMatchObject({
      result: artworkOf(loadTabler(), 'brand-python'),
      diagnostics: [{ hint: expect.stringContaining('@iconify-json/logos') }],
    });
  });

  test('an unknown icon draws a placeholder and warns at its place with a suggestion', () => {
    const { svg, diagnostics } = render('One\nTwo icon:tabler:rockt');
    expect(diagnostics).toMatchObject([
      { code: 'unknown-icon', line: 2, column: 5, hint: 'Did you mean "tabler:rocket"?' },
    ]);
    expect(svg).toContain('stroke-dasharray');
    expect(find('tabler:constructor').result).toBeUndefined();
  });
});

describe('packs', () => {
  test('an icon is inlined once, however often it is used', () => {
    const { svg } = render('icon:tabler:user A\nfa:fa-user B\nicon:tabler:user C');
    expect([svg.match(/<symbol/g)!.length, svg.match(/<use/g)!.length]).toEqual([1, 3]);
  });

  test('a loader is asked once, and only for a valid prefix that is not ours', () => {
    const loader = vi.fn((prefix: string) => packOf('<path d="M0 0h9v9z"/>', prefix));
    expect(render('icon:mine:logo icon:mine:logo icon:tabler:user', { icons: loader }).diagnostics).toEqual([]);
    attempt('', {}, (_text, report) => iconFinder(loader, report)({ name: '..:logo' }));
    expect(loader.mock.calls).toEqual([['mine']]);
  });

  test.each([() => JSON.parse('{'), () => ({}), { icons: 1 }])('a broken source only warns', (icons) => {
    const codes = render('icon:mine:logo', { icons: icons as IconPack }).diagnostics.map(({ code }) => code);
    expect(codes.sort()).toEqual(['bad-icon-pack', 'unknown-icon']);
  });

  test('aliases turn and flip, and resvg paints the icon in the ink of its label', () => {
    const icons: IconPack = {
      ...packOf('<path d="M0 0h8v8H0z"/>'),
      aliases: {
        turned: { parent: 'logo', rotate: 1 },
        both: { parent: 'turned', vFlip: true },
        loop: { parent: 'loop' },
      },
    };
    const inked = (name: string) => {
      const { at } = rasterise(render(`icon:mine:${name}`, { icons }).svg);
      const quarters = { nw: at(104, 24), ne: at(112, 24), sw: at(104, 32), se: at(112, 32) };
      return Object.entries(quarters).flatMap(([quarter, color]) => (color === '#1c2433ff' ? [quarter] : []));
    };
    expect(['logo', 'turned', 'both', 'loop'].map(inked)).toEqual([['nw'], ['ne'], ['nw'], []]);
  });

  test('nothing but drawing survives in a body', () => {
    const body = `<script>alert(1)</script><style>*{fill:red}</style><image href="//example.invalid/a.png"/>
      <foreignObject><circle r="7"/></foreignObject><a href="javascript:alert(1)"><circle r="7"/></a>
      <use xlink:href="other.svg#a"/><!-- <circle r="7"/> --><set attributeName="href" to="x"/>
      <path d="M1 1h2" onload="alert(1)" class="dark" stroke="url(other.svg#a)" mask="u\\72l(x)" style="fill:#123456;position:fixed"/>`;
    const { svg, diagnostics } = render('icon:mine:logo', { icons: packOf(body) });
    expect(/<symbol[^>]*>(.*)<\/symbol>/.exec(svg)![1]).toBe('<use/><path d="M1 1h2" fill="#123456"/>');
    expect(diagnostics).toMatchObject([{ code: 'unsafe-icon' }]);
  });

  test('two icons with the same inner id keep their own gradients', () => {
    const body = (color: string) =>
      `<linearGradient id="a"><stop stop-color="${color}"/></linearGradient><path d="M0 0h16v16H0z" fill="url(#a)"/>`;
    const icons = [packOf(body('red'), 'one'), packOf(body('blue'), 'two')];
    const { at } = rasterise(render('icon:one:logo\nicon:two:logo', { icons }).svg);
    expect([at(108, 28), at(108, 88)]).toEqual(['#ff0000ff', '#0000ffff']);
  });
});

test('search ranks whole names first, and knows synonyms, slips and loaded packs', () => {
  expect(searchIcons('database').slice(0, 2)).toEqual(['builtin:database', 'tabler:database']);
  expect(searchIcons('check shield')).toContain('tabler:shield-check');
  expect(searchIcons('gear')[0]).toBe('tabler:settings');
  expect(searchIcons('rockt')).toEqual(['tabler:rocket']);
  expect(cardRenderer({ icons: () => packOf('') }).searchIcons('mine:')).toEqual(['mine:logo']);
});
