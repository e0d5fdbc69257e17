import { spawnSync } from 'node:child_process';
import { convert, render } from '@inkfence/core';
import { describe, expect, test } from 'vitest';
import { BROKEN, fence, SEQUENCE, useCommand } from './support/command.js';

const project = useCommand();

const FLOW = 'flowchart LR\n  subgraph shop\n    cart --> pay\n  end\n  pay --> ship --> done\n  cart --> done\n';
const written = (to: string, source = FLOW) => convert(source, { to }).text;

describe('render', () => {
  test('writes text, ASCII and JSON, by flag or by extension, without colour in a pipe', () => {
    const { run, read } = project({ 'a.mmd': FLOW });
    for (const to of ['text', 'ascii', 'json'])
      expect(run(`a.mmd -f ${to}`)).toMatchObject({ code: 0, stdout: written(to), stderr: '' });
    run('a.mmd -o a.txt');
    run('a.mmd -o a.json');
    expect([read('a.txt'), read('a.json')]).toEqual([written('text'), written('json')]);
    for (const line of ['a.json', 'a.json --language json']) expect(run(line).stdout).toBe(`${render(FLOW).svg}\n`);
  });

  test('colours text on a terminal, unless NO_COLOR is set', () => {
    const { script, path } = project({ 'a.mmd': FLOW, 'terminal.cjs': 'process.stdout.isTTY = true;' });
    const onTerminal = (env: object) =>
      spawnSync(process.execPath, ['--require', path('terminal.cjs'), script, path('a.mmd'), '-f', 'text'], {
        env: { ...env },
        encoding: 'utf8',
      }).stdout;
    expect(onTerminal({})).toBe(convert(FLOW, { to: 'text', color: true }).text);
    expect(onTerminal({ NO_COLOR: '1' })).toBe(written('text'));
  });

  test('takes --edges, --focus and --hops', () => {
    const { run } = project({ 'a.mmd': FLOW });
    expect(run('a.mmd --edges straight').stdout).toBe(`${render(FLOW, { edges: 'straight' }).svg}\n`);
    expect(run('a.mmd --focus pay --hops 0').stdout.match(/data-node="\w+"/g)).toEqual(['data-node="pay"']);
    expect(run('a.mmd --focus shpi')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('Did you mean "ship"?'),
    });
  });

  test('a kind without text is an error', () => {
    const result = project().run('render - -f text', { input: 'pie\n "a": 1' });
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('has no text output') });
  });
});

describe('convert', () => {
  test('goes to JSON and back, with the target told by the extension', () => {
    const { run, read } = project({ 'a.mmd': Buffer.from(`\ufeff${FLOW.replaceAll('\n', '\r\n')}`, 'utf16le') });
    expect(run('convert a.mmd --to dot').stdout).toBe(written('dot'));
    expect(run('convert a.mmd -o b.inkfence.json').code).toBe(0);
    expect(run('convert b.inkfence.json -o c.mmd --strict').code).toBe(0);
    expect(read('c.mmd')).toBe(written('mermaid'));
  });

  test('warns of a loss, which fails under --strict', () => {
    const { run } = project({ 'a.mmd': 'flowchart LR\n  a --x b\n' });
    expect(run('convert a.mmd --to dot')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('cannot hold the head "cross"'),
    });
    expect(run('convert a.mmd --to dot --strict').code).toBe(1);
  });

  test('writes nothing for a broken diagram', () => {
    const { run, list } = project({ 'a.mmd': BROKEN });
    expect(run('convert a.mmd -o b.json').code).toBe(1);
    expect(list()).toEqual(['a.mmd']);
  });
});

test.each([
  ['convert a.mmd', 'Say what to convert to'],
  ['convert a.mmd --to mermade', 'Did you mean "mermaid"?'],
  ['convert a.mmd -o a.mmd', 'would be overwritten'],
  ['a.mmd --edges round', 'takes one of rounded, sharp, curved, straight'],
  ['a.mmd --focus pay --hops 1.5', '--hops takes a whole number'],
  ['a.mmd -f text --scale 2', 'no effect on text'],
])('"inkfence %s" is wrong usage', (line, message) => {
  expect(project({ 'a.mmd': FLOW }).run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('info gives the counts, and the size of each format that the diagram has', () => {
  const { run } = project({ 'a.mmd': FLOW, 'b.mmd': SEQUENCE, 'c.mmd': BROKEN });
  const bytes = { source: FLOW.length, dot: written('dot').length, text: Buffer.byteLength(written('text')) };
  expect(JSON.parse(run('info a.mmd --json').stdout)).toMatchObject({
    type: 'flowchart',
    nodes: 4,
    edges: 4,
    groups: 1,
    bytes,
  });
  const { stdout } = run('info b.mmd');
  expect(stdout).toMatch(/^type +sequence\n.*\nnodes +2\nedges +2\n/);
  expect(stdout).not.toContain('dot');
  expect(run('info c.mmd')).toMatchObject({ code: 1, stdout: '' });
});

test('build draws our JSON and the views of fences, and leaves other JSON alone', () => {
  const plain = '```json\n{ "a": 1 }\n```\n';
  const page = `${plain}\n\`\`\`inkfence-json\n${written('json')}\`\`\`\n\n${fence(FLOW, ' focus=done hops=0 edges=sharp')}`;
  const { run, read, list } = project({
    'in/a.inkfence.json': written('json'),
    'in/data.json': '{',
    'in/page.md': page,
  });
  expect(run('build in -o out --strict').code).toBe(0);
  expect(list('out')).toEqual(['a.inkfence.svg', 'data.json', 'page.md']);
  expect(read('out/page.md').startsWith(plain)).toBe(true);
  expect(read('out/page.md').match(/data-node=/g)).toHaveLength(5);
});
