import { test } from 'vitest';
import { expectBrokenPage, expectDiagramsPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';

const site = project('eleventy', 'site', { 'diagrams.md': PAGES.diagrams, 'broken.md': PAGES.broken });

test('Eleventy draws the diagrams, and reports and shows a broken fence', async () => {
  expectReported(succeeded(await site.build()), 'broken.md');
  expectDiagramsPage(site.read('_site/diagrams/index.html'));
  expectBrokenPage(site.read('_site/broken/index.html'));
});

test("onError: 'throw' fails the build", async () => {
  site.edit('eleventy.config.js', 'use(inkfence)', "use(inkfence, { onError: 'throw' })");
  expectFailure(await site.build(), 'broken.md');
});
