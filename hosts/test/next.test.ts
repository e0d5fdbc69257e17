import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser } from './support/in-browser.js';
import { expectBrokenPage, expectDiagramsPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';

const site = project('next', 'site', { 'app/diagrams/page.mdx': PAGES.diagrams, 'app/broken/page.mdx': PAGES.broken });
let log: string;
beforeAll(async () => {
  log = succeeded(await site.build());
});

test('Next draws the diagrams under Turbopack', () => {
  expect(log).toContain('Turbopack');
  expectDiagramsPage(site.read('out/diagrams.html'));
});

test('a broken fence is reported and shown', () => {
  expectReported(log, 'broken/page.mdx');
  expectBrokenPage(site.read('out/broken.html'));
});

describeInBrowser({ folder: join(site.folder, 'out'), path: '/diagrams', from: '/broken', toggle: '#toggle' });

test("onError: 'throw' fails the build", async () => {
  site.edit('next.config.mjs', "'show'", "'throw'");
  expectFailure(await site.build(), 'broken/page.mdx');
});
