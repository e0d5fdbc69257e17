import { render } from '@inkfence/core';
import { describe, expect, test } from 'vitest';
import { decode } from '../src/files/decode.js';
import { BROKEN, fence, PATIENCE, prefixed, SEQUENCE, useCommand } from './support/command.js';

const project = useCommand();

const WINDOWS_1252 = { '“': '\x93', '”': '\x94', '€': '\x80' };
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[“”€]/g, (character) => WINDOWS_1252[character]),
    'latin1',
  );

const UNICODE_SAVES = Object.entries({
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE and CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'UTF-32LE': (text) => utf32(`\ufeff${text}`),
  'UTF-32BE': (text) => utf32(`\ufeff${text}`).swap32(),
});
const SAVES = [...UNICODE_SAVES, ['Windows-1252', windows1252]];
const PAGE = `---\ntitle: Café\n---\n\n“Naïve”\n\n${prefixed('> ', `${fence(SEQUENCE)}Après\n`)}`;

describe.each(SAVES)('saved with %s', (_name, save) => {
  test('a diagram gives the same picture, and an error the same place', () => {
    const { run } = project({ 'a.mmd': save(SEQUENCE), 'b.md': save(`é\n\n${fence(BROKEN)}`) });
    expect(run('render a.mmd')).toMatchObject({ code: 0, stdout: `${render(SEQUENCE).svg}\n` });
    const { problems } = JSON.parse(run('check . --json').stdout);
    expect(problems.filter(({ code }) => code !== 'encoding')).toMatchObject([{ file: 'b.md', line: 6 }]);
  });

  test('a page gives the same HTML, and the same preview', async () => {
    const { run, read, start } = project({ 'clean.md': PAGE, 'saved.md': save(PAGE) });
    expect(run('build . -o out --html').code).toBe(0);
    expect(read('out/saved.html')).toBe(read('out/clean.html'));
    const output = start('preview saved.md');
    await expect.poll(() => output.stdout, PATIENCE).toContain('\n');
    expect(await (await fetch(output.stdout.trim())).text()).toContain('“Déjà vu” costs €5');
  });
});

test.each(UNICODE_SAVES)('build keeps %s', (_name, save) => {
  const { run, read, bytes } = project({ 'clean.md': PAGE, 'saved.md': save(PAGE) });
  expect(run('build . -o out --strict').code).toBe(0);
  expect(bytes('out/saved.md').equals(save(read('out/clean.md')))).toBe(true);
});

test('build keeps the bytes of a code page, adds only ASCII, and tells of its guess', () => {
  const { run, bytes } = project({ 'a.md': windows1252(`Plain\r\n“€”\n\n${fence(SEQUENCE)}`) });
  expect(run('build a.md -o out').stderr).toContain('a.md:2:1: warning: This line is not UTF-8');
  const written = bytes('out/a.md').toString('latin1');
  expect(written).toMatch(/^Plain\r\n\x93\x80\x94\n\n<figure[ -~]*\n$/);
  expect(written).toContain('costs &#8364;5');
});

test('--encoding names a code page', () => {
  const japan = Buffer.from('93fa967b', 'hex');
  const { run } = project({ 'a.mmd': Buffer.concat([Buffer.from('sequenceDiagram\n  A->>B: '), japan]) });
  expect(run('a.mmd --encoding shift_jis')).toMatchObject({ stderr: '', stdout: expect.stringContaining('>日本<') });
  expect(run('a.mmd --encoding utf-8')).toMatchObject({ code: 3, stderr: expect.stringContaining('line 2') });
});

test('one Windows-1252 line does not garble the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('日本\n'), windows1252('é€\n')]);
  const { text, guessedLine, verbatim, encode } = decode(bytes, 'a.md');
  expect({ text, guessedLine }).toEqual({ text: '日本\né€\n', guessedLine: 2 });
  expect(encode(verbatim)).toEqual(bytes);
});
