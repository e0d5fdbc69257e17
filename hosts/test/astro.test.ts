import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeInBrowser } from './support/in-browser.js';
import { expectBrokenPage, expectDiagramsPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded, TSC } from './support/project.js';

const CONFIG = 'astro.config.mjs';
const FILES = {
  'src/docs/diagrams.md': PAGES.diagrams,
  'src/docs/diagrams-mdx.mdx': PAGES.diagrams,
  'src/docs/broken.md': PAGES.broken,
  'src/docs/broken-mdx.mdx': PAGES.broken,
};

function astroProject(variant: string, { unified = false, expressiveCode = false }) {
  const site = project('astro', variant, FILES);
  const addImport = (line: string) => site.edit(CONFIG, 'import mdx', `${line}\nimport mdx`);
  if (unified) {
    addImport("import { unified } from '@astrojs/markdown-remark';");
    site.edit(CONFIG, 'integrations:', 'markdown: { processor: unified() }, integrations:');
  }
  if (expressiveCode) {
    addImport("import expressiveCode from 'astro-expressive-code';");
    site.edit(CONFIG, '[inkfence()', '[expressiveCode(), inkfence()');
  }
  return site;
}

describe.each([
  ['satteri', {}],
  ['satteri-expressive-code', { expressiveCode: true }],
  ['unified', { unified: true }],
  ['unified-expressive-code', { unified: true, expressiveCode: true }],
])('Astro with %s', (variant, features) => {
  const site = astroProject(variant, features);
  let log: string;
  beforeAll(async () => {
    log = succeeded(await site.build());
  });

  test.each(['diagrams', 'diagrams-mdx'])('draws %s, and still highlights code', (name) => {
    const html = site.read(`dist/${name}/index.html`);
    expectDiagramsPage(html);
    expect(html).toContain('expressiveCode' in features ? 'class="expressive-code' : 'class="astro-code');
  });

  test.each(['broken.md', 'broken-mdx.mdx'])('reports and shows the broken fence of %s', (file) => {
    expectReported(log, file);
    expectBrokenPage(site.read(`dist/${file.split('.')[0]}/index.html`));
  });

  if (variant === 'satteri') {
    const folder = join(site.folder, 'dist');
    describeInBrowser({ folder, path: '/diagrams-mdx/', from: '/broken/', toggle: '#toggle' });
  }

  // Astro keeps the rendered .md pages of the build before, and must notice that the options changed.
  if (!('expressiveCode' in features)) {
    test("a build after a change to onError: 'throw' fails", async () => {
      site.edit(CONFIG, 'inkfence()', "inkfence({ onError: 'throw' })");
      expectFailure(await site.build(), 'broken.md');
    });
  }
});

test("the integration fits Astro's own type", async () => {
  const check =
    "import type { AstroIntegration } from 'astro';\nimport inkfence from 'inkfence/astro';\nexport const integration: AstroIntegration = inkfence();";
  const site = project('astro', 'types', { 'check.ts': check });
  succeeded(await site.run(`${TSC} --noEmit --skipLibCheck check.ts`));
});
