import { join } from 'node:path';
import { beforeAll, test } from 'vitest';
import { describeInBrowser } from './support/in-browser.js';
import { expectBrokenPage, expectDiagramsPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';

const site = project('vitepress', 'site', {
  'index.md': '[Diagrams](/diagrams)',
  'diagrams.md': PAGES.diagrams,
  'broken.md': PAGES.broken,
});
let log: string;
beforeAll(async () => {
  log = succeeded(await site.build());
});

test('VitePress draws the diagrams', () => {
  expectDiagramsPage(site.read('.vitepress/dist/diagrams.html'));
});

test('a broken fence is reported and shown', () => {
  expectReported(log, 'broken.md');
  expectBrokenPage(site.read('.vitepress/dist/broken.html'));
});

describeInBrowser({
  folder: join(site.folder, '.vitepress/dist'),
  path: '/diagrams.html',
  from: '/',
  toggle: '.VPNavBarAppearance button',
});

test("onError: 'throw' fails the build", async () => {
  site.edit('.vitepress/config.mjs', 'use(inkfence)', "use(inkfence, { onError: 'throw' })");
  expectFailure(await site.build(), 'broken.md');
});
