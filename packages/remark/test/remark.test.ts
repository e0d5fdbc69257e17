import remarkInkfence from '@inkfence/remark';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';

const processor = unified().use(remarkParse).use(remarkInkfence, { log: false }).use(remarkStringify);

test('leaves a message on the file, with a place, a rule and a source', () => {
  const file = processor.processSync({ path: 'plan.md', value: '# Plan\n\n> ```mermaid\n> nonsense\n> ```\n' });
  expect(file.messages).toMatchObject([{ file: 'plan.md', line: 4, column: 3, source: 'inkfence', fatal: false }]);
  expect(file.messages[0]!.ruleId).toMatch(/^[a-z-]+$/);
});

test('writes the figure as HTML when the pipeline ends in Markdown', () => {
  const markdown = String(processor.processSync('# Plan\n\n```mermaid\nsequenceDiagram\n  A->>B: Go\n```\n\nAfter.\n'));
  expect(markdown).toMatch(/^# Plan\n\n<figure class="inkfence"><svg .*<\/figure>\n\nAfter\.\n$/);
});
