import { rmSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath, launchChromium } from '../../../test/support/chromium.js';
import { BROKEN, fence, PATIENCE, SEQUENCE, useCommand } from './support/command.js';

const project = useCommand();

async function preview(files, name) {
  const folder = project(files);
  const output = folder.start(`preview ${name}`);
  await expect.poll(() => output.stdout, PATIENCE).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  return { ...folder, address: new URL(output.stdout.trim()) };
}

test("serves the file's result and nothing else, to this machine's own names", async () => {
  const { address, run } = await preview({ 'a.mmd': SEQUENCE, 'other.txt': 'private' }, 'a.mmd');
  const status = (options) =>
    new Promise((resolve) => get(address, options, (response) => resolve(response.resume().statusCode)));
  expect(await status({})).toBe(200);
  for (const path of ['/a.mmd', '/other.txt', '/../other.txt']) expect(await status({ path })).toBe(404);
  expect(await status({ headers: { host: 'site.example' } })).toBe(403);
  expect(await status({ method: 'POST' })).toBe(405);
  expect(run(`preview a.mmd --port ${address.port}`)).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('in use'),
  });
});

describe.skipIf(!chromiumPath)('in Chromium', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(address, options) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(String(address));
    return page;
  }

  test('a diagram reloads on save, through an error and a missing file', async () => {
    const { address, write, path } = await preview({ 'a.mmd': SEQUENCE }, 'a.mmd');
    const page = await open(address);
    expect(await page.locator('svg').textContent()).toContain('Merci');
    write('a.mmd', BROKEN);
    expect(await page.getByRole('alert').filter({ hasText: 'a.mmd:3:' }).textContent()).toContain('> 3 |   A->>');
    rmSync(path('a.mmd'));
    await page.getByText('Cannot read a.mmd').waitFor();
    write('a.mmd', 'sequenceDiagram\n  A->>B: Mended\n');
    await page.locator('svg text', { hasText: 'Mended' }).waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test("a page shows an error in its fence's place, follows dark mode, and runs no script of its own", async () => {
    const markdown = `# Notes\n\n<script>document.title = 'ran'</script>\n\n${fence(BROKEN)}\n${fence(SEQUENCE)}`;
    const page = await open((await preview({ 'a.md': markdown }, 'a.md')).address, { colorScheme: 'dark' });
    expect(await page.title()).toBe('Notes');
    expect(await page.locator('figure').allTextContents()).toEqual([
      expect.stringContaining('line 8'),
      expect.stringContaining('Merci'),
    ]);
    const red = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => Number(/\d+/.exec(getComputedStyle(element)[name])), property);
    expect(await red('body', 'backgroundColor')).toBeLessThan(50);
    expect(await red('svg text', 'fill')).toBeGreaterThan(150);
  });
});
