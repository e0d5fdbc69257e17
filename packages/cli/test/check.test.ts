import { expect, test } from 'vitest';
import { BROKEN, fence, prefixed, SEQUENCE, useCommand, WARNED } from './support/command.js';

const project = useCommand();

test('checks pages and diagram files, and skips the rest', () => {
  const { run } = project({
    'docs/a.md': fence(SEQUENCE) + fence(BROKEN, ' code'),
    'docs/b.mmd': SEQUENCE,
    'docs/notes.txt': BROKEN,
    'docs/.drafts/c.mmd': BROKEN,
    'docs/node_modules/d.mmd': BROKEN,
  });
  expect(run('check docs')).toMatchObject({
    code: 0,
    stdout: '',
    stderr: 'Checked 2 diagrams in 2 files: no problems.\n',
  });
});

test("every error has the page's own line and column", () => {
  const source = 'sequenceDiagram\n  A->>\n  A->>B: fine\n  B->>\n';
  const { run } = project({
    'alone.mmd': source,
    'page.md': `---\ntitle: Page\n---\n\n${prefixed('> ', fence(source))}`,
    'page.mdx': `<Tabs>\n${prefixed('    ', fence(source))}</Tabs>\n`,
  });
  const { code, stdout, stderr } = run('check . --json');
  const report = JSON.parse(stdout);
  const [{ column }] = report.problems;
  expect({ code, stderr, ...report }).toMatchObject({ code: 1, stderr: '', files: 3, diagrams: 3, errors: 6 });
  expect(report.problems.map((problem) => [problem.file, problem.line, problem.column - column])).toEqual([
    ['alone.mmd', 2, 0],
    ['alone.mmd', 4, 0],
    ['page.md', 7, 2],
    ['page.md', 9, 2],
    ['page.mdx', 4, 4],
    ['page.mdx', 6, 4],
  ]);
  expect(run('check page.md').stderr).toContain('> 7 | >   A->>');
});

test('--strict fails on a warning', () => {
  const { run } = project();
  expect(run('check -', { input: WARNED })).toMatchObject({ code: 0, stderr: expect.stringContaining('1 warning.') });
  expect(run('check - --strict', { input: WARNED }).code).toBe(1);
});

test('a file that cannot be read does not stop the others', () => {
  const { code, stderr } = project({ 'a.md': Buffer.from('fffe41', 'hex'), 'b.mmd': BROKEN }).run('check .');
  expect(code).toBe(3);
  expect(stderr).toContain('a.md: it is not valid UTF-16LE');
  expect(stderr).toContain('1 error, 1 failed file.');
});
