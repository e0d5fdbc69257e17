import { chmodSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { fromHtml } from 'hast-util-from-html';
import markdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { protectHtml } from '../src/markdown/protect.js';
import { BROKEN, fence, PATIENCE, prefixed, SEQUENCE, useCommand } from './support/command.js';

const project = useCommand();
const FENCE = fence(SEQUENCE);
const withoutFigures = (text) => text.replace(/<figure class="inkfence">.*?<\/figure>/g, 'FIGURE');

function built(page, flags = '', name = 'page.md') {
  const { run, read } = project({ [name]: page });
  expect(run(`build ${name} -o out --quiet ${flags}`)).toMatchObject({ code: 0, stderr: '' });
  return read(`out/${flags.includes('--html') ? 'page.html' : name}`);
}

describe('Markdown', () => {
  test.each([
    ['between paragraphs', `Above  \n${FENCE}*Below*`, 'Above  \nFIGURE\n\n*Below*'],
    ['without a last line end', FENCE.trimEnd(), 'FIGURE'],
    ['that is never closed', `~~~Mermaid\n${SEQUENCE}`, 'FIGURE\n'],
    ['in a quote', prefixed('> ', `${FENCE}Below\n`), '> FIGURE\n>\n> Below\n'],
    ['in a tight list', `1. One\n${prefixed('   ', FENCE)}2. Two\n`, '1. One\n   FIGURE\n2. Two\n'],
    ['opening an item', `> - ${prefixed('>   ', `${FENCE}Below\n`).slice(4)}`, '> - FIGURE\n>\n>   Below\n'],
    ['indented by a tab', `- One\n\n${prefixed('\t', FENCE)}`, '- One\n\n\tFIGURE\n'],
    ['in an admonition', `!!! note "Title"\n\n${prefixed('    ', FENCE)}`, '!!! note "Title"\n\n    FIGURE\n'],
    ['in a tab', `=== "One"\n    ??? tip\n${prefixed('        ', FENCE)}`, '=== "One"\n    ??? tip\n        FIGURE\n'],
  ])('a fence %s is replaced, and nothing else', (_name, page, expected) => {
    expect(withoutFigures(built(page))).toBe(expected);
  });

  test('what only looks like a diagram fence is kept', () => {
    const page = [
      `---\nsample: |\n${prefixed('  ', FENCE)}---\n`,
      `\`\`\`\`md\n${FENCE}\`\`\`\`\n`,
      prefixed('    ', FENCE),
      `<!--\n${FENCE}-->\n`,
      fence(SEQUENCE, ' code'),
    ].join('\n');
    expect(built(page)).toBe(page);
  });

  test('a figure survives being read as inline Markdown, as Python-Markdown reads it in a list', () => {
    const figure = built(fence('sequenceDiagram\n  A->>B: a*b*c [x](y) _z_ \\ -- "q" {{ v }}\n')).trim();
    const [line] = built(prefixed('> ', fence('sequenceDiagram\n  A->>B: a*b*c [x](y) _z_ \\ -- "q" {{ v }}\n'))).split(
      '\n',
    );
    const inline = markdownIt({ html: true, typographer: false }).renderInline(line.slice(2));
    const tree = (html) =>
      JSON.stringify(fromHtml(html, { fragment: true }), (key, value) => (key === 'position' ? 0 : value));
    expect(tree(inline)).toBe(tree(figure));
    expect(figure).not.toContain('{{');
    expect(protectHtml('<p>-- "a" :x:</p>', true)).toBe('<p>&#45;- &#34;a&#34; &#58;x:</p>');
  });

  test('MDX gets the figure as a string', () => {
    const [, json] = /^<div dangerouslySetInnerHTML=\{\{ __html: (.*) \}\} \/>\n$/.exec(built(FENCE, '', 'page.mdx'));
    expect(JSON.parse(json)).toBe(built(FENCE).trim());
  });
});

describe('a broken fence', () => {
  const files = { 'docs/bad.md': `${fence(BROKEN)}\n${FENCE}`, 'docs/good.md': FENCE };

  test('is shown in place, and harms no other', () => {
    const { run, read } = project(files);
    const { code, stderr } = run('build docs -o out');
    expect(code).toBe(1);
    expect(stderr).toMatch(/bad\.md:4:\d+: error[\s\S]*Built 2 files with 3 diagrams in [\d.]+ s: 1 error\./);
    expect(withoutFigures(read('out/bad.md'))).toMatch(/^<figure class="inkfence inkfence-error".*\n\nFIGURE\n$/);
  });

  test('stays as code under keep, and holds back its page under throw', () => {
    const { run, read, list } = project(files);
    expect(run('build docs -o kept --on-error keep').code).toBe(1);
    expect(withoutFigures(read('kept/bad.md'))).toBe(`${fence(BROKEN)}\nFIGURE\n`);
    expect(run('build docs -o strict --on-error throw').code).toBe(1);
    expect(list('strict')).toEqual(['good.md']);
  });
});

describe('files', () => {
  test('a folder is mirrored, without the output folder inside it', () => {
    const { run, list } = project({
      'a.md': FENCE,
      'img/logo.png': 'logo',
      'img/flow.mmd': SEQUENCE,
      '.env': 'secret',
    });
    for (const _pass of [1, 2]) expect(run('build . -o out').code).toBe(0);
    expect(list('out')).toEqual(['a.md', 'img/flow.svg', 'img/logo.png']);
  });

  test('an input is never overwritten, even through a link', () => {
    const { run, read, path } = project({ 'docs/a.md': FENCE });
    symlinkSync(path('docs'), path('alias'), 'junction');
    for (const output of ['docs', 'alias']) {
      expect(run(`build docs -o ${output}`)).toMatchObject({ code: 2, stderr: expect.stringContaining('--in-place') });
    }
    expect(read('docs/a.md')).toBe(FENCE);
  });

  test('two inputs with one output are refused before anything is written', () => {
    const { run, list } = project({ 'a/index.md': 'A', 'b/index.md': 'B' });
    expect(run('build a b -o out')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('would both be written'),
    });
    expect(list()).toEqual(['a/index.md', 'b/index.md']);
  });

  test('--in-place swaps in a new file with the same mode, keeps broken fences, and leaves the unchanged alone', () => {
    const { run, read, path, list } = project({ 'a.md': `${FENCE}\n${fence(BROKEN)}`, 'b.md': 'Plain' });
    chmodSync(path('a.md'), 0o600);
    const [a, b] = [statSync(path('a.md')), statSync(path('b.md'))];
    expect(run('build . --in-place').code).toBe(1);
    expect(withoutFigures(read('a.md'))).toBe(`FIGURE\n\n${fence(BROKEN)}`);
    expect(statSync(path('a.md')).mode).toBe(a.mode);
    expect(statSync(path('a.md')).ino).not.toBe(a.ino);
    expect(statSync(path('b.md')).mtimeMs).toBe(b.mtimeMs);
    expect(list()).toEqual(['a.md', 'b.md']);
  });

  test('--cache fills its folder, and changes no byte', () => {
    const { run, read, list } = project({ 'a.md': FENCE });
    for (const output of ['cold', 'warm']) run(`build a.md -o ${output} --cache kept`);
    expect(list('kept')).toHaveLength(1);
    expect(read('warm/a.md')).toBe(read('cold/a.md'));
  });
});

test('threads change no byte and no message, nor their order', () => {
  // The icon loader holds the main thread in its first page until a worker has drawn one.
  const config = `
    import { existsSync, writeFileSync } from 'node:fs';
    import { isMainThread } from 'node:worker_threads';
    function icons() {
      if (!isMainThread) writeFileSync('worker-drew', '');
      const deadline = process.argv.at(-1) === '2' ? Date.now() + ${PATIENCE.timeout} : 0;
      while (!existsSync('worker-drew') && Date.now() < deadline);
    }
    export default { theme: 'dark', icons };`;
  const pages = ['a', 'b', 'c', 'd'].map((name) => [
    `docs/${name}.md`,
    fence(`architecture-beta\n  service ${name}(house:lamp)[Lamp]\n`) + fence(BROKEN),
  ]);
  const { run, read, list } = project({ ...Object.fromEntries(pages), 'inkfence.config.mjs': config });
  const [alone, shared] = [1, 2].map((threads) => run(`build docs -o out${threads} --quiet --threads ${threads}`));
  expect(list()).toContain('worker-drew');
  expect(shared).toMatchObject({ code: 1, stderr: alone.stderr });
  const contents = (folder) => list(folder).map((name) => read(`${folder}/${name}`));
  expect(contents('out2')).toEqual(contents('out1'));
});

describe('--assets', () => {
  test.each([
    ['svg', '<svg'],
    ['png', 'PNG'],
  ])('writes %s files and links to them', (format, signature) => {
    const { run, read } = project({
      'my (page).md': `Above\n${fence(SEQUENCE, ' alt="A [b]" title="Caption"')}Below\n`,
    });
    expect(run(`build . -o out --assets ${format}`).code).toBe(0);
    const html = markdownIt().render(read('out/my (page).md'));
    const [, source] = /^<p>Above<\/p>\n<p><img src="(.*?)" alt="A \[b\]" title="Caption"><\/p>\n<p>Below/.exec(html);
    expect(read(`out/${decodeURIComponent(source)}`).slice(0, 4)).toContain(signature);
  });

  test('a fence with a width becomes an <img>', () => {
    expect(built(fence(SEQUENCE, ' width=60%'), '--assets svg')).toMatch(
      /<img src="page-\w{8}\.svg" alt="[^"]+" width="60%"/,
    );
  });
});

describe('--html', () => {
  test("writes GitHub's Markdown as a whole page", () => {
    const page = [
      '---\ntitle: A <b> & C\nlang: fr\n---',
      '## Use `it`\n\n| a |\n| - |\n| ~~b~~ |',
      '- [x] done\n\n> [!WARNING]\n> Careful[^1]\n\n[^1]: A note',
      '[next](next.md#top) [away](https://example.com/a.md)',
      `\`\`\`js\nconst a = '<';\n\`\`\`\n\n${FENCE}`,
    ].join('\n\n');
    const html = withoutFigures(built(page, '--html'));
    for (const part of [
      '<!doctype html>\n<html lang="fr">',
      '<title>A &lt;b&gt; &amp; C</title>',
      '<h1>A &lt;b&gt; &amp; C</h1>\n<h2 id="use-it">',
      '<td><s>b</s></td>',
      '<input type="checkbox" disabled checked>done',
      'data-kind="warning"',
      'class="footnotes"',
      'href="next.html#top"',
      'href="https://example.com/a.md"',
      '<span class="hljs-keyword">const</span>',
      '</pre>\nFIGURE\n',
    ]) {
      expect(html).toContain(part);
    }
    expect(html).not.toContain('lang: fr');
  });
});

test('--watch rebuilds what changes, finds new files, and outlives errors', async () => {
  const { start, write, read, list, path } = project({
    'docs/a.md': FENCE,
    'docs/b.md': FENCE,
    'inkfence.config.json': '{}',
  });
  const output = start('build docs -o out --watch');
  await expect.poll(() => output.stderr, PATIENCE).toContain('Watching');

  write('docs/a.md', fence(BROKEN));
  await expect.poll(() => output.stderr, PATIENCE).toMatch(/Built 1 file with 1 diagram.*1 error/);
  write('draft', fence('sequenceDiagram\n  A->>B: Mended\n'));
  renameSync(path('draft'), path('docs/a.md'));
  await expect.poll(() => read('out/a.md'), PATIENCE).toContain('>Mended<');
  write('docs/new/c.mmd', SEQUENCE);
  await expect.poll(() => list('out'), PATIENCE).toEqual(['a.md', 'b.md', 'new/c.svg']);
  write('inkfence.config.json', '{ "output": "img" }');
  await expect.poll(() => read('out/b.md'), PATIENCE).toContain('<img');
});
