import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { chromiumPath } from '../../../test/support/chromium.js';
import { DIAGRAM_COUNT, expectDiagramsPage } from './pages.js';
import { labelBrightness, visitorOf } from './visitor.js';

interface Site {
  /** The built files. */
  folder: string;
  /** The address of hosts/pages/diagrams.md. */
  path: string;
  /** The address of another page, with a link to that one. */
  from?: string;
  /** The selector of the site's dark mode switch. */
  toggle?: string;
}

const SVGS = 'figure.inkfence > svg';
const TYPOGRAPHY = `body, body *:not(svg, svg *) {
  font: italic small-caps 900 23px/3 serif; letter-spacing: 3px; word-spacing: 9px;
  text-transform: uppercase; text-align: right; text-indent: 2em; white-space: pre-wrap;
}`;

async function drawn(page: Page): Promise<void> {
  await page
    .locator(SVGS)
    .nth(DIAGRAM_COUNT - 1)
    .waitFor();
  await page.waitForLoadState('networkidle');
}

/** Where each label lies in its picture's own units, measured at the picture's natural size. */
async function labelBoxes(page: Page): Promise<number[][]> {
  await page.addStyleTag({ content: `${SVGS} { max-width: none !important }` });
  return page
    .locator(`${SVGS} text`)
    .evaluateAll((labels: SVGTextElement[]) =>
      labels.map((label) => label.getBBox()).map(({ x, y, width, height }) => [x, y, width, height].map(Math.round)),
    );
}

/** What a reader of a built site must see. Any console error or outside request fails the test that meets it. */
export function describeInBrowser({ folder, path, from, toggle }: Site): void {
  describe.skipIf(!chromiumPath)('in Chromium', () => {
    const visitor = visitorOf(folder);

    async function open(address: string, width = 1280): Promise<Page> {
      const page = await visitor.newPage(width);
      await page.goto(address, { waitUntil: 'networkidle' });
      if (address === path) await drawn(page);
      return page;
    }

    test('every diagram is there after hydration, with its labels as typed and ids of its own', async () => {
      expectDiagramsPage(await (await open(path)).content());
    });

    if (from && toggle) {
      test('after client navigation every diagram is there, and the toggle recolours it', async () => {
        const page = await open(from);
        await page.evaluate('window.neverReloaded = true');
        await page.locator(`a[href$="${path}"]`).first().click();
        await page.waitForURL(path);
        await drawn(page);
        expect(await page.evaluate('window.neverReloaded')).toBe(true);
        expectDiagramsPage(await page.content());
        expect(await labelBrightness(page)).toBeLessThan(128);
        await page.locator(toggle).first().click();
        await expect.poll(() => labelBrightness(page)).toBeGreaterThan(128);
      });
    }

    test("the page's typography moves no label", async () => {
      const page = await open(path);
      const before = await labelBoxes(page);
      await page.addStyleTag({ content: TYPOGRAPHY });
      expect(before.length).toBeGreaterThan(10);
      expect(await labelBoxes(page)).toEqual(before);
    });

    test('at 375 px a wide diagram stays legible and scrolls, the page does not, and in print it fits', async () => {
      const page = await open(path, 375);
      const measure = () =>
        page
          .locator(SVGS)
          .last()
          .evaluate((svg: SVGSVGElement) => ({
            label: Number(svg.getAttribute('font-size')) * svg.getScreenCTM()!.a,
            hidden: svg.parentElement!.scrollWidth - svg.parentElement!.clientWidth,
            pageWidth: document.documentElement.scrollWidth,
          }));
      const { label, hidden, pageWidth } = await measure();
      expect(label).toBeCloseTo(9, 1);
      expect(hidden).toBeGreaterThan(100);
      expect(pageWidth).toBeLessThanOrEqual(375);
      await page.emulateMedia({ media: 'print' });
      expect((await measure()).hidden).toBe(0);
    });
  });
}
