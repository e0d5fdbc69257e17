import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { chromiumPath, launchChromium } from '../../test/support/chromium.js';
import { expectBrokenPage, expectDiagramsPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';
import { hasTool } from './support/tools.js';

const THEMES = ['default', 'gaia', 'uncover'];
const SLIDES = 4;
const SEPARATOR = '\n---\n\n';
/** Each slide of the deck, then each again under `invert`, and again on a dark `backgroundColor`. */
const DECK = ['', '<!-- class: invert -->', '<!-- class: plain -->\n<!-- backgroundColor: navy -->']
  .map((directives) => `${directives}\n\n${PAGES.deck}`)
  .join(SEPARATOR);
const STRICT_CONFIG = `
import inkfence from 'inkfence/marp';
export default { engine: ({ marp }) => marp.use(inkfence, { onError: 'throw' }) };
`;

/** Runs in the page. Lengths are in the slide's own pixels. */
function measureSlide(svg: SVGSVGElement) {
  const section = svg.closest('section')!;
  const slide = section.getBoundingClientRect();
  const scale = slide.width / 1280;
  const { a: zoom, e: left, f: top } = svg.getScreenCTM()!;
  const { width, height } = svg.viewBox.baseVal;
  const brightness = (color: string) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    return canvas.getImageData(0, 0, 1, 1).data[1]!;
  };
  const boxes = [...section.querySelectorAll('h1, h2, p, figcaption')]
    .filter((element) => !element.contains(svg))
    .map((element) => element.getBoundingClientRect());
  const [right, bottom] = [left + width * zoom, top + height * zoom];
  const clearances = [...boxes, { left, top, right, bottom }].flatMap((box) => [
    box.left - slide.left,
    box.top - slide.top,
    slide.right - box.right,
    slide.bottom - box.bottom,
  ]);
  return {
    clearance: Math.min(...clearances) / scale,
    overlaps: boxes.filter((box) => box.top < bottom - 1 && box.bottom > top + 1).length,
    share: Math.max((width * zoom) / slide.width, (height * zoom) / slide.height),
    isLabelLight: brightness(getComputedStyle(svg.querySelector('text')!).fill) > 128,
  };
}

describe.each([4, 5])('Marp CLI with Core %i', (core) => {
  const host = `marp-core-${core}`;

  test('draws the diagrams, in place of any Mermaid of its own', async () => {
    const site = project(host, 'diagrams', { 'deck.md': PAGES.diagrams });
    succeeded(await site.build());
    expectDiagramsPage(site.read('deck.html'));
    expect(site.read('deck.html')).not.toContain('<svg data-marp-mermaid');
    // Only the themes of Core 5 style this attribute, and only its Mermaid writes it.
    expect(site.read('deck.html').includes('svg[data-marp-mermaid]')).toBe(core === 5);
    succeeded(await site.run('marp --no-config deck.md'));
    expect(site.read('deck.html').includes('<svg data-marp-mermaid')).toBe(core === 5);
  });

  test("reports and shows a broken fence, and fails under onError: 'throw'", async () => {
    const site = project(host, 'broken', { 'deck.md': PAGES.broken, 'strict.mjs': STRICT_CONFIG });
    expectReported(succeeded(await site.build()), 'deck.md');
    expectBrokenPage(site.read('deck.html'));
    expectFailure(await site.run('marp --config strict.mjs deck.md'), 'deck.md');
  });

  describe.skipIf(!chromiumPath)('in Chromium', () => {
    test.each(THEMES)(
      'every diagram fills and fits its slide in the %s theme, and follows its ground',
      async (theme) => {
        const site = project(host, theme, { 'deck.md': DECK });
        succeeded(await site.build(`--theme ${theme} --template bare`));
        const browser = await launchChromium();
        try {
          const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
          // The gaia theme imports a web font.
          await page.route(/^https?:/, (route) => route.abort());
          await page.goto(pathToFileURL(join(site.folder, 'deck.html')).href);
          const pictures = await page.locator('figure.inkfence > svg').all();
          expect(pictures).toHaveLength(3 * SLIDES);
          for (const [index, picture] of pictures.entries()) {
            const { clearance, share, ...rest } = await picture.evaluate(measureSlide);
            expect(clearance, `slide ${index + 1}`).toBeGreaterThan(10);
            expect(share, `slide ${index + 1}`).toBeGreaterThan(0.35);
            expect(rest, `slide ${index + 1}`).toEqual({ overlaps: 0, isLabelLight: index >= SLIDES });
          }
        } finally {
          await browser.close();
        }
      },
    );

    test.skipIf(!hasTool('pdftotext', 'poppler-utils'))('a PDF has a page a slide, with labels as text', async () => {
      const site = project(host, 'pdf', { 'deck.md': PAGES.deck });
      succeeded(await site.build('--pdf'));
      const pages = succeeded(await site.run('pdftotext deck.pdf -'))
        .split('\f')
        .slice(0, -1);
      const lastLabels = ['Announce', 'Announce', 'Receipt', 'Rest'];
      expect(pages).toEqual(lastLabels.map((label) => expect.stringContaining(label)));
    });

    test('the slides of a PPTX show the diagrams', async () => {
      const site = project(host, 'pptx', { 'deck.md': '```mermaid\nflowchart LR\n  A\n  style A fill:#ff00ff\n```\n' });
      succeeded(await site.build('--pptx --image-scale 1'));
      const archive = unzipSync(readFileSync(join(site.folder, 'deck.pptx')));
      const images = Object.keys(archive).filter((name) => /^ppt\/media\/.*\.png$/.test(name));
      expect(images).toHaveLength(1);
      const pixels = PNG.sync.read(Buffer.from(archive[images[0]!]!)).data;
      const magenta = pixels.filter((_byte, index) => index % 4 === 0 && pixels.readUInt32BE(index) === 0xff00ffff);
      expect(magenta.length).toBeGreaterThan(1000);
    });
  });
});
