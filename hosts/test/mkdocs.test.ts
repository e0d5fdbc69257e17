import { describe, test } from 'vitest';
import { expectBrokenPage, expectDiagramsPage, expectFailure } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';
import { hasTool } from './support/tools.js';

describe.skipIf(!hasTool('mkdocs', 'mkdocs'))('MkDocs after inkfence build', () => {
  test('has the diagrams', async () => {
    const text = PAGES.diagrams.replace('mermaid code', '{.mermaid code}');
    const site = project('mkdocs', 'site', { 'docs/diagrams.md': text });
    succeeded(await site.build());
    expectDiagramsPage(site.read('site/diagrams/index.html'));
  });

  test('a broken fence is reported and fails the build, and its page shows the error', async () => {
    const site = project('mkdocs', 'broken', { 'docs/broken.md': PAGES.broken });
    expectFailure(await site.build(), 'broken.md');
    succeeded(await site.run('mkdocs build'));
    expectBrokenPage(site.read('site/broken/index.html'));
  });
});
