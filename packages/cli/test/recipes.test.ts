import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as inkfence from '@inkfence/core';
import { transformSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { BROKEN, PACKAGE, SEQUENCE } from './support/command.js';

const require = createRequire(import.meta.url);
const manual = readFileSync(join(PACKAGE, '../../docs/recipes.md'), 'utf8');

/** Runs the manual's own code block, and gives its exports. */
function load(language) {
  const [, source] = new RegExp(`\`\`\`${language}\n([^]*?)\n\`\`\``).exec(manual);
  const { code } = transformSync(source, { loader: 'jsx', format: 'cjs', jsx: 'automatic', jsxImportSource: 'preact' });
  const module = { exports: {} };
  const resolve = (name) => (name === 'inkfence' ? inkfence : require(name === 'react' ? 'preact/hooks' : name));
  new Function('module', 'require', 'process', code)(module, resolve, { env: { PORT: '0' } });
  return module.exports;
}

test('the HTTP endpoint draws, and refuses what it cannot', async () => {
  const { server } = load('js');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}/`;
  const post = (body, query = '') => fetch(address + query, { method: 'POST', body });

  const drawn = await post(SEQUENCE, '?theme=dark');
  expect(drawn.headers.get('content-type')).toBe('image/svg+xml');
  expect(await drawn.text()).toBe(inkfence.render(SEQUENCE, { theme: 'dark' }).svg);
  const refused = await post(BROKEN);
  expect([refused.status, await refused.json()]).toMatchObject([422, [{ line: 3 }]]);
  expect((await post('x'.repeat(100_001))).status).toBe(413);
  expect((await fetch(address)).status).toBe(405);
});

test('the component draws each use with its own id, and shows errors as text', () => {
  const { Diagram } = load('jsx');
  const { h } = require('preact');
  const { renderToString } = require('preact-render-to-string');
  const html = renderToString(h('main', {}, ...[SEQUENCE, SEQUENCE, BROKEN].map((source) => h(Diagram, { source }))));
  expect(new Set(html.match(/<svg[^>]* id="[^"]+"/g)).size).toBe(2);
  expect(html).toMatch(/<pre role="alert">3:\d+ /);
});
