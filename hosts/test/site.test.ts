import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath } from '../../test/support/chromium.js';
import { diagrams, elements, textOf } from '../../test/support/html.js';
import { ROOT, run, succeeded } from './support/project.js';
import { labelBrightness, visitorOf } from './support/visitor.js';

const SITE = join(ROOT, 'site-example');
const DIST = join(SITE, 'dist');
const PATIENCE = { timeout: 30_000 };

const filesIn = (folder: string) => readdirSync(folder, { recursive: true }) as string[];
const built = (path: string) => readFileSync(join(DIST, path, 'index.html'), 'utf8');
const fixtures = filesIn(join(ROOT, 'fixtures')).filter((file) => !['', '.svg'].includes(extname(file)));
const folders = [...new Set(fixtures.map((file) => dirname(file)))];

beforeAll(async () => {
  succeeded(await run('npm run build', SITE));
});

test('its TypeScript is sound', async () => {
  succeeded(await run(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" --noEmit`, SITE));
});

test.each(folders)('the gallery shows each fixture of %s beside its source', (folder) => {
  expect(built('gallery')).toContain(`href="/gallery/${folder}/`);
  const sections = elements(built(`gallery/${folder}`), 'section');
  for (const file of fixtures.filter((fixture) => dirname(fixture) === folder)) {
    const section = sections.find(({ properties }) => properties.id === basename(file, extname(file)))!;
    const source = readFileSync(join(ROOT, 'fixtures', file), 'utf8').trimEnd();
    expect(textOf(elements(section, 'pre')[0]!)).toContain(source);
    expect(diagrams(section)).toHaveLength(1);
  }
});

test('every fence of the deck is drawn on a slide', () => {
  const fences = readFileSync(join(ROOT, 'examples/deck.md'), 'utf8').match(/^```\w/gm)!;
  expect(diagrams(built('deck'))).toHaveLength(fences.length);
  expect(diagrams(built('deck/present'))).toHaveLength(fences.length);
});

test('only the playground loads a script', () => {
  const pages = filesIn(DIST).filter((file) => file.endsWith('.html'));
  const loading = pages.filter((file) => /<script[^>]* (?:src=|type="module")/.test(built(dirname(file))));
  expect(loading).toEqual([join('playground', 'index.html')]);
});

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const visitor = visitorOf(DIST);

  async function open(address: string): Promise<Page> {
    const page = await visitor.newPage();
    await page.goto(address);
    return page;
  }

  const labelled = (page: Page, label: string) => page.locator('#picture text', { hasText: label }).waitFor();

  test('the toggle recolours the diagrams, and the next page remembers it', async () => {
    const page = await open('/');
    expect(await labelBrightness(page)).toBeLessThan(128);
    await page.getByRole('button', { name: 'Dark mode' }).click();
    expect(await labelBrightness(page)).toBeGreaterThan(128);
    await page.goto('/gallery/flowchart/');
    expect(await labelBrightness(page)).toBeGreaterThan(128);
    expect(await page.getByRole('button', { name: 'Dark mode' }).getAttribute('aria-pressed')).toBe('true');
  });

  test('a card leads to the source beside its picture, and on to the playground', async () => {
    const page = await open('/gallery/');
    await page.locator('a[href="/gallery/architecture/"]').click();
    await page.waitForURL('/gallery/architecture/');
    const source = (await page.locator('#showcase pre').boundingBox())!;
    const picture = (await page.locator('#showcase figure > svg').boundingBox())!;
    expect(picture.x).toBeGreaterThan(source.x + source.width);

    await page.locator('#showcase').getByText('Edit in the playground').click();
    await page.locator('#status', { hasText: 'architecture' }).waitFor();
    const fixture = readFileSync(join(ROOT, 'fixtures/architecture/showcase.mmd'), 'utf8');
    expect(await page.inputValue('#source')).toBe(fixture.trimEnd());
  });

  test('the playground draws what is typed, points at a mistake, and shares and saves the result', async () => {
    const label = 'Größe & 大小';
    const page = await open('/playground/');
    await page.fill('#source', `flowchart LR\n  a["${label}"] --> b`);
    await labelled(page, label);

    await page.keyboard.type('\nb@{ shape: cylindr }');
    const problem = page.locator('#problems button', { hasText: /3:14.*Did you mean "cylinder"/ });
    await page.locator('.line u', { hasText: 'cylindr' }).waitFor();
    expect(await page.isDisabled('#download')).toBe(true);
    await problem.click();
    await page.keyboard.type('cylinder');
    await page.selectOption('#theme', 'nord');
    await page.locator('#picture rect[fill="#2e3440"]').first().waitFor();
    expect(await page.locator('#problems li').count()).toBe(0);

    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    expect(download.suggestedFilename()).toBe('flowchart.svg');
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^<svg xmlns.*#2e3440.*Größe &amp; 大小.*<\/svg>$/s);

    await expect.poll(() => page.url(), PATIENCE).toContain('theme=nord');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.click('#share');
    await page.getByText('Copied').waitFor();
    const shared = await open(await page.evaluate(() => navigator.clipboard.readText()));
    await labelled(shared, label);
    expect(await shared.inputValue('#source')).toBe(`flowchart LR\n  a["${label}"] --> b\n  b@{ shape: cylinder }`);
    expect(await shared.inputValue('#theme')).toBe('nord');
  });

  test('the playground says that a link is damaged, and still draws its examples', async () => {
    const page = await open('/playground/#source=a');
    expect(await page.textContent('#notice')).toContain('damaged');
    await page.selectOption('#example', 'timing/showcase');
    await page.locator('#status', { hasText: 'timing' }).waitFor();
  });

  test.each(['/', '/gallery/', '/gallery/gantt/', '/themes/', '/deck/', '/deck/present/', '/playground/'])(
    'at 375 px %s does not scroll sideways, and has its own Inter',
    async (address) => {
      const page = await visitor.newPage(375);
      await page.goto(address);
      const { width, fonts } = await page.evaluate(async () => ({
        fonts: [...(await document.fonts.ready)]
          .filter(({ status }) => status === 'loaded')
          .map(({ family }) => family),
        width: document.documentElement.scrollWidth,
      }));
      expect(width).toBeLessThanOrEqual(375);
      expect(fonts).toContain('Inter');
    },
  );
});
