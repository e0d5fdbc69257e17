import { describe, test } from 'vitest';
import { expectBrokenPage, expectDiagramsPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';
import { hasTool } from './support/tools.js';

describe.skipIf(!hasTool('mkdocs', 'mkdocs'))('MkDocs after inkfence build', () => {
  const site = project('mkdocs', 'site', { 'docs/diagrams.md': PAGES.diagrams, 'docs/broken.md': PAGES.broken });

  test('has the diagrams, and a broken fence is reported and shown', async () => {
    expectReported(succeeded(await site.build()), 'broken.md');
    expectDiagramsPage(site.read('site/diagrams/index.html'));
    expectBrokenPage(site.read('site/broken/index.html'));
  });

  test('--on-error throw fails the build', async () => {
    site.edit('package.json', '-o drawn', '-o drawn --on-error throw');
    expectFailure(await site.build(), 'broken.md');
  });
});
