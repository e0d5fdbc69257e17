import { describe, expect, test } from 'vitest';
import { mermaid } from '../../packages/core/src/languages/mermaid/index.js';
import { fixtures } from '../../packages/core/test/support/fixtures.js';
import { check, render } from '../../src/index.js';

const FORMS: Record<string, (source: string) => string> = {
  'a byte-order mark': (source) => `\ufeff${source}`,
  CRLF: (source) => source.replaceAll('\n', '\r\n'),
  CR: (source) => source.replaceAll('\n', '\r'),
  'non-breaking spaces': (source) => source.replaceAll(' ', '\u00a0'),
  'zero-width spaces': (source) => source.replace(/^| /gm, '$&\u200b'),
  'an indented block': (source) => source.replace(/^(?=.)/gm, '    '),
  'blank lines first': (source) => `\n  \n\n${source}`,
  'a space at line ends': (source) => source.replaceAll('\n', ' \n'),
  'no last line break': (source) => source.trimEnd(),
};

describe.each(fixtures)('$name', ({ source, language }) => {
  test('gives the same picture however it was saved', () => {
    const clean = render(source, { language }).svg;
    const differing = Object.entries(FORMS).filter(
      ([, save]) =>
        check(save(source), { language }).some(({ severity }) => severity === 'error') ||
        render(save(source), { language }).svg !== clean,
    );
    expect(differing.map(([form]) => form)).toEqual([]);
  });

  test('is told from its text alone, or the fence name is asked for', () => {
    const [error] = check(source).filter(({ severity }) => severity === 'error');
    // Where DGMO and Mermaid open with the same keyword, the text is taken for Mermaid.
    if (language === 'dgmo' && mermaid.detect(source))
      expect(check(source)).toEqual(check(source, { language: 'mermaid' }));
    else if (error) expect(error.code).toBe('unknown-language');
    else expect(render(source).svg).toBe(render(source, { language }).svg);
  });
});

test.each(fixtures.filter(({ language, source }) => language === 'mermaid' && /^\w/.test(source)))(
  '$name may have its keyword in capitals, and tabs',
  ({ source }) => {
    const saved = source
      .replace(/^\w+/, (keyword) => keyword.toUpperCase())
      .replace(/^(?: {2})+(?![ │])/gm, (indent) => '\t'.repeat(indent.length / 2));
    expect(render(saved).svg).toBe(render(source).svg);
  },
);
