import { readdirSync, readFileSync } from 'node:fs';
import { check as checkWithoutPack } from '@inkfence/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixtures } from '../../core/test/support/fixtures.js';
import { check, findings, parse, render } from './marks.js';

describe.each(['timing', 'genogram', 'ecomap', 'sld'])('%s', (type) => {
  const sources = fixtures.filter(({ language }) => language === type).map(({ source }) => source);

  test('is told from its keyword, and is not part of the core', () => {
    for (const source of sources) expect(render(`# A comment\n${source}`)).toMatchObject({ type, diagnostics: [] });
    expect(checkWithoutPack(sources[0], { language: type })).toMatchObject([{ code: 'unknown-language' }]);
  });

  test('needs no keyword in a fence of its own name, and cannot be empty', () => {
    expect(render(sources[0].replace(/.*/, ''), { language: type }).type).toBe(type);
    expect(findings(`${type} "Nothing"`)).toEqual(['empty 1:1']);
  });

  test('has a model that survives JSON', () => {
    for (const source of sources) expect(JSON.parse(JSON.stringify(parse(source)))).toEqual(parse(source));
  });

  test('draws or reports any damaged source', () => {
    const insert = fc.constantFrom('', '\n', '\n  ', '[', ']', '"', '-', ',', '0', '__proto__', 'constructor');
    const damage = fc.property(
      fc.constantFrom(...sources),
      fc.nat(400),
      fc.nat(30),
      insert,
      (source, at, cut, text) => {
        const damaged = source.slice(0, at) + text + source.slice(at + cut);
        const found = check(damaged, { language: type });
        expect(found.filter(({ code }) => code === 'internal')).toEqual([]);
        if (found.some(({ severity }) => severity === 'error')) return;
        expect(render(damaged, { language: type }).svg).not.toMatch(/NaN|Infinity|undefined/);
      },
    );
    fc.assert(damage, { seed: 1, numRuns: 50 });
  });
});

test('titles and labels stay text', () => {
  const { svg } = render('sld "<b>R&D</b> \\"A\\""\na = load [label: "<script>"]');
  expect(svg).toContain('&lt;b&gt;R&amp;D');
  expect(svg).not.toContain('<script');
});

test('a list may run over several lines, and a comment may follow a statement', () => {
  const { devices } = parse('sld\na = load [\n  label: Pump,\n  rating: 3#4\n] # the old one\nb = bus // spare');
  expect(devices).toMatchObject([{ label: 'Pump', rating: '3#4' }, { id: 'b' }]);
});

test('the pack imports nothing of the core but its public API', () => {
  const folder = new URL('../src/', import.meta.url);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const imports = files.flatMap(
    (name) => readFileSync(new URL(name, folder), 'utf8').match(/(?<=from ').*(?=')/g) ?? [],
  );
  expect([...new Set(imports.filter((path) => !/^\.\.?\/\w/.test(path)))]).toEqual(['@inkfence/core/extend']);
});
