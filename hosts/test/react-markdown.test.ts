import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser } from './support/in-browser.js';
import { expectBrokenPage, expectFailure, expectReported } from './support/pages.js';
import { PAGES, project, succeeded } from './support/project.js';

const SERVER = `
import { readFileSync, writeFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { Page } from './page.jsx';
writeFileSync('broken.html', renderToStaticMarkup(<Page text={readFileSync('broken.md', 'utf8')} />));
`;
const ON_SERVER = 'esbuild server.jsx --bundle --format=esm --jsx=automatic --packages=external --outfile=server.js';

const site = project('react-markdown', 'site', {
  'diagrams.md': PAGES.diagrams,
  'broken.md': PAGES.broken,
  'server.jsx': SERVER,
});
let log: string;
beforeAll(async () => {
  log = succeeded(await site.build());
});

test('the plugin bundles for browsers with no warning', () => {
  expect(log).not.toContain('[WARNING]');
});

describeInBrowser({ folder: site.folder, path: '/?page=diagrams.md' });

// react-markdown is given a string, so there is no file to name.
test('a broken fence is reported with its line, and shown', async () => {
  expectReported(succeeded(await site.run(`${ON_SERVER} && node server.js`)), '<markdown>');
  expectBrokenPage(site.read('broken.html'));
});

test("onError: 'throw' fails the rendering", async () => {
  site.edit('page.jsx', '[inkfence]', "[[inkfence, { onError: 'throw' }]]");
  expectFailure(await site.run(`${ON_SERVER} && node server.js`), '<markdown>');
});
