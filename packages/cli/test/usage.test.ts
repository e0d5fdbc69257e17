import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FLAGS } from '../src/command-line/flags.js';
import { COMMANDS } from '../src/commands/index.js';
import { PACKAGE, SEQUENCE, useCommand } from './support/command.js';

const project = useCommand();

describe('help', () => {
  test('lists every command, and each command its flags and examples', () => {
    const { run } = project();
    const general = run('--help');
    expect(general).toMatchObject({ code: 0, stderr: '' });
    for (const { name, flags, examples } of COMMANDS) {
      expect(general.stdout).toContain(`  ${name} `);
      const { code, stdout } = run(`${name} --help`);
      expect(code).toBe(0);
      for (const text of [...flags.map((flag) => `--${flag}`), ...examples]) expect(stdout).toContain(text);
    }
  });

  test('the version is that of the package', () => {
    const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
    expect(project().run('--version').stdout).toBe(`${version}\n`);
  });

  test('the manual covers every command and flag', () => {
    const manual = readFileSync(join(PACKAGE, '../../docs/cli.md'), 'utf8');
    for (const { name } of COMMANDS) expect(manual).toContain(`inkfence ${name}`);
    for (const name of Object.keys(FLAGS)) expect(manual).toContain(`--${name}`);
  });
});

test.each([
  ['', 'Usage: inkfence COMMAND'],
  ['biuld docs', 'Did you mean "build"?'],
  ['render', 'render needs FILE|-'],
  ['render a.mmd b.mmd', '"b.mmd" is one argument too many'],
  ['a.mmd --them dark', 'Did you mean "--theme"?'],
  ['a.mmd --theme drak', 'no theme named "drak"'],
  ['a.mmd --language mermade', 'Did you mean "mermaid"?'],
  ['a.mmd --theme --transparent', '--theme needs a value'],
  ['a.mmd --transparent=no', '--transparent takes no value'],
  ['a.mmd --scale 0', '--scale takes a number above 0'],
  ['a.mmd --encoding klingon', 'the name of an encoding'],
  ['a.mmd -o a.gif', 'No format has the extension .gif'],
  ['a.mmd -o a.mmd --format svg', 'would be overwritten'],
  ['page.md', 'inkfence build'],
  ['build a.mmd', 'either -o DIR or --in-place'],
  ['check a.mmd --html', 'no flag --html'],
  ['llm pye', 'Did you mean "pie"?'],
])('"inkfence %s" is wrong usage', (line, message) => {
  const result = project({ 'a.mmd': SEQUENCE, 'page.md': '' }).run(line);
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([
  ['render gone.mmd', 'Cannot read gone.mmd: no such file or directory.'],
  ['render docs', 'Cannot read docs: it is a folder.'],
  ['render a.mmd -o a.mmd/out.svg', 'Cannot write a.mmd/out.svg'],
  ['render photo.bin', 'not a text file'],
  ['render a.mmd -o a.png --scale 500', 'megapixels'],
  ['check gone', 'Cannot read gone'],
  ['build gone -o out', 'Cannot read gone'],
  ['preview gone.mmd', 'Cannot read gone.mmd'],
  ['mcp --config gone.json', 'Cannot use gone.json'],
])('"inkfence %s" is a file or environment problem', (line, message) => {
  const photo = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  const result = project({ 'a.mmd': SEQUENCE, 'docs/page.md': '', 'photo.bin': photo }).run(line);
  expect(result).toMatchObject({ code: 3, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toContain('    at ');
});

test('themes lists the built-in themes and those of the config file', () => {
  const { run } = project({ 'inkfence.config.json': '{ "themes": { "house": "dark" } }' });
  const names = JSON.parse(run('themes --json').stdout);
  expect(names).toEqual(expect.arrayContaining(['auto', 'dark', 'house']));
  expect(run('themes').stdout).toBe(`${names.join('\n')}\n`);
});

test('icons prints the best matches, and says when there are more or none', () => {
  const { run } = project();
  const { stdout, stderr } = run('icons database --limit 3 --json');
  expect(JSON.parse(stdout)).toEqual(Array(3).fill(expect.stringMatching(/^\w+:.*database/)));
  expect(stderr).toContain('the best 3 of');
  expect(run('icons qqqqzzzz')).toMatchObject({ code: 0, stdout: '', stderr: 'No icon matches "qqqqzzzz".\n' });
});
