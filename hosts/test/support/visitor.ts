import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../test/support/chromium.js';
import { serve } from './server.js';

/** Serves a built site to Chromium for the length of the enclosing `describe`. */
export function visitorOf(folder: string) {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serve(folder)]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  return {
    /** A blank page that takes the site's own paths. A console error or an outside request on it fails the test. */
    async newPage(width = 1280): Promise<Page> {
      const page = await browser.newPage({ baseURL: server.origin, viewport: { width, height: 800 } });
      const faults: string[] = [];
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(error.message));
      await page.route(
        (url) => url.origin !== server.origin,
        (route) => {
          faults.push(`Outside request: ${route.request().url()}`);
          return route.abort();
        },
      );
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      });
      return page;
    },
  };
}

/** The brightness, from 0 to 255, of the first diagram's first label as it is painted. */
export function labelBrightness(page: Page): Promise<number> {
  const label = page.locator('figure.inkfence > svg text').first();
  return label.evaluate((text) => Number(/\d+, (\d+)/.exec(getComputedStyle(text).fill)![1]));
}
