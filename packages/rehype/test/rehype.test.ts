import rehypeInkfence from '@inkfence/rehype';
import { fromHtml } from 'hast-util-from-html';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { elements, textOf } from '../../../test/support/html.js';

const run = (html: string) =>
  unified()
    .use(rehypeInkfence)
    .runSync(fromHtml(html, { fragment: true }), html);

test.each([
  '<pre class="mermaid">sequenceDiagram\nA->>B: Go</pre>',
  '<pre>\n <code class="block language-mermaid">sequenceDiagram<br><span>A-&gt;&gt;B</span>: Go</code>\n</pre>',
])('draws %j', (html) => {
  expect(elements(run(html), 'text').map(textOf)).toContain('Go');
});

test('leaves inline code alone', () => {
  expect(elements(run('<p><code class="language-mermaid">sequenceDiagram</code></p>'), 'figure')).toEqual([]);
});
