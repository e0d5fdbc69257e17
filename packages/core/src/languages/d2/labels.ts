import { type Inline, type Label, type Marks, marked, plainLabel } from '../../model/label.js';
import type { Notices } from '../../source/notices.js';
import { readLabel } from '../rich-text/read-label.js';
import type { Value } from './board.js';
import type { Properties } from './properties.js';

const BREAK: Inline = { kind: 'break' };
const NO_BREAK_SPACE = '\u00a0';
const HEADING_SCALES = [1.4, 1.2, 1.07];
/** A heading, a list item, a quotation, a table row, a rule or a fence: whatever starts a line of its own. */
const BLOCK_START = /^(?:#{1,6} |[-*+] |\d+[.)] |>|\||---|```)/;
const TRANSFORMS = {
  none: (text: string): string => text,
  uppercase: (text: string): string => text.toUpperCase(),
  lowercase: (text: string): string => text.toLowerCase(),
  capitalize: (text: string): string => text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase()),
};

export function isMarkdown(value: Value | undefined): boolean {
  return value?.tag === 'md' || value?.tag === 'markdown';
}

function keepingIndent(line: string): string {
  return line.trimEnd().replace(/^[ \t]+/, (indent) => NO_BREAK_SPACE.repeat(indent.replaceAll('\t', '  ').length));
}

/** The lines of Markdown, with each paragraph joined into one. A fenced line is marked as code. */
function markdownLines(text: string): { text: string; code: boolean }[] {
  const lines: { text: string; code: boolean }[] = [];
  let [code, continues] = [false, false];
  for (const line of text.split('\n')) {
    const trimmed = line.trim();
    const last = lines.at(-1);
    if (trimmed.startsWith('```')) code = !code;
    else if (last && continues && trimmed && !BLOCK_START.test(trimmed)) last.text += ` ${trimmed}`;
    else if (code || /[^\s|:-]/.test(trimmed)) lines.push({ text: line, code });
    continues = !code && /^(?!#|```|---|\|)./.test(trimmed) && !line.endsWith('  ');
  }
  return lines;
}

function markdownLabel(value: Value, notices: Notices): Label {
  return markdownLines(value.text).flatMap(({ text, code }, index): Inline[] => {
    const start = index ? [BREAK] : [];
    if (code) return [...start, ...plainLabel(keepingIndent(text), { code })];
    const level = /^\s*(#{1,6}) /.exec(text)?.[1]?.length;
    const marks: Marks = level ? { bold: true, scale: HEADING_SCALES[level - 1] ?? 1 } : {};
    const words = keepingIndent(text.replace(/^\s*(?:#{1,6} |> ?)/, '').replace(/^(\s*)[-*+] /, '$1• '));
    if (words.includes('![')) notices.noEffect('An image in Markdown is not drawn; it is shown as a link.', value);
    const line = { ...value, text: words.replaceAll('![', '[') };
    const inlines = readLabel(line, notices.report, { markdown: true, html: true });
    return [...start, ...marked(inlines, marks)];
  });
}

/** Plain text, Markdown or code, as its block string says. */
export function readValueLabel(value: Value | undefined, notices: Notices): Label {
  if (!value) return [];
  if (value.tag === undefined) return readLabel(value, notices.report);
  if (isMarkdown(value)) return markdownLabel(value, notices);
  if (value.tag === 'latex' || value.tag === 'tex') notices.noEffect('LaTeX is shown as it is written.', value);
  return plainLabel(value.text.split('\n').map(keepingIndent).join('\n'), { code: true });
}

/** The label of a shape, which is its key by default, or of a connection. */
export function labelOf(properties: Properties): Label {
  const label = readValueLabel(properties.label ?? properties.field.name, properties.reading.notices);
  const transform = properties.choice('style.text-transform', TRANSFORMS) ?? TRANSFORMS.none;
  return label.map((inline) => (inline.kind === 'text' ? { ...inline, text: transform(inline.text) } : inline));
}
