import fc from 'fast-check';

const SIGNS = [
  ...'"\'`()[]{}<>|&;:,.#%@$*-=~/\\!?^+_ \t\n',
  '\n\n',
  '\n  ',
  '\n        ',
  '-->',
  '->',
  '%%',
  '---\n',
  '/*',
  '//',
  'end',
  '\u0000',
  '\u001b[2J',
  '\ud800',
  '\uffff',
  '\u202e',
];
const NUMBERS = [
  '0',
  '-1',
  '0.0000001',
  '1e308',
  '-1e308',
  '1e-320',
  '99999999999999999999',
  '4294967296',
  '100000',
  '1.5',
  '00',
  'NaN',
  'Infinity',
];
const WORDS = [
  '',
  '__proto__',
  'constructor',
  'toString',
  'hasOwnProperty',
  'length',
  '受付🙂',
  'مرحبا',
  'e\u0301\u0301',
  'w'.repeat(300),
  '<script>alert(1)</script>',
  '</style><img src=x onerror=alert(1)>',
  'x" onload="alert(1)',
  "<a href='javascript:alert(1)'>x</a>",
  '[x](javascript:alert%281%29)',
  'java\tscript:alert(1)',
  'url(https://example.com/x)',
  'red}svg{display:none',
  '//example.com/x.png',
  '&#0;#0;&#xD800;]]>',
  'icon:tabler:__proto__',
];

type Edit = (source: string, at: number, other: number) => string;

function pick<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length]!;
}

/** Replaces one match of `pattern`, or every copy of that match. */
function replacing(pattern: RegExp, choices: readonly string[], everywhere: boolean): Edit {
  return (source, at, other) => {
    const match = pick([...source.matchAll(pattern)], at);
    if (!match) return source;
    const replacement = pick(choices, other);
    if (everywhere) return source.replace(pattern, (found) => (found === match[0] ? replacement : found));
    return source.slice(0, match.index) + replacement + source.slice(match.index + match[0].length);
  };
}

function onLines(change: (lines: string[], at: number, other: number) => void): Edit {
  return (source, at, other) => {
    const lines = source.split('\n');
    change(lines, at % lines.length, other % lines.length);
    return lines.join('\n');
  };
}

const EDITS: readonly Edit[] = [
  (source, at) => source.slice(0, at % (source.length + 1)),
  (source, at, other) =>
    source.slice(0, at % (source.length + 1)) + source.slice((at % (source.length + 1)) + 1 + (other % 12)),
  (source, at, other) =>
    source.slice(0, at % (source.length + 1)) + pick(SIGNS, other) + source.slice(at % (source.length + 1)),
  replacing(/\d+(?:\.\d+)?/g, NUMBERS, false),
  replacing(/\d+(?:\.\d+)?/g, NUMBERS, true),
  replacing(/\p{L}[\p{L}\d]*/gu, WORDS, false),
  replacing(/\p{L}[\p{L}\d]*/gu, WORDS, true),
  replacing(/(?<=")[^"\n]+(?=")|#[\da-f]{3,6}\b/gi, WORDS, false),
  (source, at, other) =>
    replacing(/\p{L}[\p{L}\d]*/gu, source.match(/\p{L}[\p{L}\d]*/gu) ?? [''], other % 2 === 0)(source, at, other >> 1),
  onLines((lines, at) => lines.splice(at, 1)),
  onLines((lines, at) => lines.splice(at + 1)),
  onLines((lines, at, other) => lines.splice(at, 0, lines[other]!)),
  onLines((lines, at, other) => lines.splice(other, 0, ...lines.splice(at, 1))),
  onLines((lines, at, other) => lines.splice(at, 1, ' '.repeat(other % 9) + lines[at]!.trim())),
];

const place = fc.noBias(fc.nat(1_000_000));

/** The source after one to three edits: cuts, stray signs, extreme numbers, awkward names, markup, shuffled lines. */
export function mutationsOf(source: string): fc.Arbitrary<string> {
  return fc
    .array(fc.tuple(place, place, place), { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((text, [edit, at, other]) => pick(EDITS, edit)(text, at, other), source));
}
