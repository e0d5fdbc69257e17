import type { Label } from '../../model/label.js';
import type { Widget, WireChoice, WireImage } from '../../model/wireframe.js';
import type { Reporter } from '../../source/reporter.js';
import { type Slice, subSlice, trimSlice } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';

/** Escapes and code spans are matched only so that the brackets in them are passed over. */
const SKIPPED = /\\.|`[^`]{1,500}`/;
const BADGE = /\(\((?<badge>.{1,200}?)\)\)(?!\))/;
const RADIO = /\([ xX*]\)/;
const BRACKETS = /\[(?<inside>(?:[^[\]]|\[[^[\]]{0,200}\]){0,2000})\](?:\((?<action>[^()]{0,2000})\))?/;
const TOKEN = new RegExp([SKIPPED, BADGE, RADIO, BRACKETS].map(({ source }) => source).join('|'), 'g');

const CHOICES = new Map<string, Omit<WireChoice, 'label'>>([
  ['[ ]', { kind: 'checkbox', on: false }],
  ['[x]', { kind: 'checkbox', on: true }],
  ['( )', { kind: 'radio', on: false }],
  ['(x)', { kind: 'radio', on: true }],
  ['(*)', { kind: 'radio', on: true }],
  ['[off]', { kind: 'toggle', on: false }],
  ['[on]', { kind: 'toggle', on: true }],
]);
const DROPDOWN = '[v]';
const IMAGE_WORDS = /^(?:small|icon|medium|large|round|rounded|circle|circular|square|inverted)$/;

export function wireLabel(written: Slice, report: Reporter): Label {
  return readLabel(trimSlice(written), report, { markdown: true, html: true });
}

/** A description may end in words about the picture's form, as in `Avatar (round, large)`. */
function readImage(written: Slice, report: Reporter): WireImage {
  const note = /\(([^()]*)\)$/.exec(written.text.trimEnd());
  const words = note?.[1]?.toLowerCase().match(/[^\s,]+/g) ?? [];
  const isForm = note !== null && words.every((word) => IMAGE_WORDS.test(word));
  const has = (...wanted: string[]): boolean => words.some((word) => wanted.includes(word));
  return {
    kind: 'image',
    label: wireLabel(isForm ? subSlice(written, 0, note.index) : written, report),
    size: has('small', 'icon') ? 'small' : has('large') ? 'large' : undefined,
    round: has('round', 'circle', 'circular') || (/\bavatar\b/i.test(written.text) && !has('square')),
  };
}

function readBracketed(inside: Slice, action: string | undefined, report: Reporter): Widget {
  const [lead = '', keyword] = /^\s*(text|img):/i.exec(inside.text) ?? [];
  const content = subSlice(inside, lead.length);
  if (keyword?.toLowerCase() === 'img') return readImage(content, report);
  // A placeholder is shown as it is typed: `********` is not emphasis.
  if (keyword) return { kind: 'input', label: readLabel(trimSlice(content), report) };
  return { kind: 'button', label: wireLabel(content, report), action: action?.trim() };
}

/** The text between controls: the label of the marker before it, or words of its own. */
function readWords(marker: string | undefined, written: Slice, report: Reporter): Widget[] {
  const choice = CHOICES.get(marker ?? '');
  if (choice) return [{ ...choice, label: wireLabel(written, report) }];
  if (marker !== DROPDOWN) return written.text.trim() ? [{ kind: 'text', label: wireLabel(written, report) }] : [];
  const braces = /\{([^{}]*)\}/.exec(written.text);
  if (!braces) return [{ kind: 'dropdown', label: wireLabel(written, report) }];
  const options = (braces[1] ?? '').split(',').flatMap((option) => option.trim() || []);
  return [
    { kind: 'dropdown', label: wireLabel(subSlice(written, 0, braces.index), report), options },
    ...readWords(undefined, subSlice(written, braces.index + braces[0].length), report),
  ];
}

/** Brackets that hug their text, as in `items[0]` or `[a link](url)`, are a button only when they stand alone. */
function isControl(inside: string, opensLine: boolean, after: string): boolean {
  if (/^\s*(?:text|img):/i.test(inside)) return true;
  if (!inside.trim()) return false;
  return (inside.startsWith(' ') && inside.endsWith(' ')) || (opensLine && /^\s*(?:$|\[|\(\()/.test(after));
}

/** The text and controls on one line, or in one cell. Several of them come back as a `line`. */
export function readControls(line: Slice, report: Reporter): Widget {
  const widgets: Widget[] = [];
  let marker: string | undefined;
  let from = 0;
  for (const { 0: written, index, groups: { badge, inside, action } = {} } of line.text.matchAll(TOKEN)) {
    const end = index + written.length;
    const before = line.text.slice(Math.max(from, index - 8), index).trim();
    const token = written.toLowerCase();
    // In a sentence, "(x)" is just text.
    const isMarker = (CHOICES.has(token) || token === DROPDOWN) && (!before || before.endsWith(':') || marker);
    const isBracketed = inside !== undefined && isControl(inside, !before && !marker, line.text.slice(end, end + 8));
    if (!isMarker && !isBracketed && badge === undefined) continue;

    widgets.push(...readWords(marker, subSlice(line, from, index), report));
    report.limit('nodes', widgets.length, line);
    marker = isMarker ? token : undefined;
    from = end;
    if (badge !== undefined)
      widgets.push({ kind: 'badge', label: wireLabel(subSlice(line, index + 2, end - 2), report) });
    else if (!isMarker && inside)
      widgets.push(readBracketed(subSlice(line, index + 1, index + 1 + inside.length), action, report));
  }
  const rest = subSlice(line, from);
  if (/^\s*\[ [^\]]*$/.test(rest.text)) {
    report.warn('unclosed-bracket', 'This "[" has no "]", so it is drawn as text.', trimSlice(rest));
  }
  widgets.push(...readWords(marker, rest, report));
  const [only = { kind: 'text', label: [] }] = widgets;
  return widgets.length > 1 ? { kind: 'container', role: 'line', arrangement: {}, children: widgets } : only;
}
