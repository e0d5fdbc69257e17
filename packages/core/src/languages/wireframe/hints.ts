import type { Arrangement, Widget } from '../../model/wireframe.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';

/** A line that starts with `>`. */
export interface Hint {
  readonly kind: 'hint';
  readonly arrangement: Arrangement;
  /** The rank of its breakpoint, from 1; 0 without one. */
  readonly breakpoint: number;
  /** Whether it could be about one widget, rather than all in its block. */
  readonly singular: boolean;
}

const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl', '2xl'];
const MAX_COLUMNS = 12;

/** The phrases that are understood, in prose or as `token: value`. Later ones win. */
const PHRASES: readonly (readonly [RegExp, Arrangement])[] = [
  [/\b(?:left|start)\b/, { align: 'start' }],
  [/\b(?:right|end)\b/, { align: 'end' }],
  [/\b(?:cent(?:er|re)(?:e?d)?|middle)\b/, { align: 'center' }],
  [/\b(?:space[ -](?:between|around|evenly)|spread|distribute|justified)\b/, { align: 'between' }],
  [/layout: ?(?:stacked|column)|\bstack(?:ed)?\b/, { flow: 'column' }],
  [/layout: ?row|side[ -]by[ -]side|\bin a row\b/, { flow: 'row' }],
  ...(['compact', 'default', 'spacious'] as const).flatMap((density): [RegExp, Arrangement][] => [
    [new RegExp(`padding: ?${density}|${density} padding`), { padding: density }],
    [new RegExp(`(?:gap|spacing): ?${density}|${density} (?:gap|spacing)`), { gap: density }],
  ]),
  ...(['small', 'base', 'large'] as const).map((text): [RegExp, Arrangement] => [
    new RegExp(`text: ?${text}|${text} text`),
    { text },
  ]),
];

function arrangementOf(clause: string): Arrangement {
  const found: Arrangement = Object.assign(
    {},
    ...PHRASES.flatMap(([phrase, meaning]) => (phrase.test(clause) ? [meaning] : [])),
  );
  const grid = /\bgrid-(\d{1,4})\b|\b(\d{1,4})[ -]columns?\b/.exec(clause);
  const columns = Math.min(Number(grid?.[1] ?? grid?.[2]), MAX_COLUMNS);
  return columns >= 1 ? { ...found, flow: 'grid', columns } : found;
}

export function readHint(line: Slice, report: Reporter): Hint {
  const [, breakpoint, text = ''] = /^>\s*(?:@(\w+))?(.*)$/s.exec(line.text.toLowerCase()) ?? [];
  let arrangement: Arrangement = {};
  for (const clause of text.split(/[,;]/).flatMap((part) => part.trim() || [])) {
    const meaning = arrangementOf(clause);
    arrangement = { ...arrangement, ...meaning };
    if (Object.keys(meaning).length) continue;
    const hint = 'Hints can align (left, center, right, space between) and set layout, padding, gap and text.';
    report.warn('no-effect', `The hint ${quoted(clause)} has no effect on this picture.`, line, hint);
  }
  const onlyAligns = Object.keys(arrangement).join() === 'align' && arrangement.align !== 'between';
  return {
    kind: 'hint',
    // "Push the avatar to the right" moves the last widget and leaves the others.
    arrangement:
      arrangement.align === 'end' && /\bpush\b/.test(text) ? { ...arrangement, align: 'between' } : arrangement,
    breakpoint: breakpoint ? BREAKPOINTS.indexOf(breakpoint) + 1 || BREAKPOINTS.length : 0,
    singular: onlyAligns && !breakpoint && !/\b(?:items|all|everything|contents?)\b/.test(text),
  };
}

/** A picture has one size, so breakpoints are layered up to the widest. */
function merged(hints: readonly Hint[]): Arrangement {
  const layers = hints.toSorted((a, b) => a.breakpoint - b.breakpoint);
  return layers.reduce<Arrangement>((sum, { arrangement }) => Object.assign(sum, arrangement), {});
}

function aligned(widget: Widget, hints: readonly Hint[]): Widget {
  const { align } = merged(hints);
  if (!align) return widget;
  if (widget.kind === 'container' && widget.role === 'row')
    return { ...widget, arrangement: { align, ...widget.arrangement } };
  return { ...widget, align: align === 'between' ? 'end' : align };
}

/**
 * Gives each hint of a block to what it is about. Those that open the block are the block's. Further down,
 * they lay out a list that follows, or align the next widget, or the last one if none follows.
 */
export function applyHints(entries: readonly (Widget | Hint)[]): { arrangement: Arrangement; children: Widget[] } {
  const own: Hint[] = [];
  const children: Widget[] = [];
  let waiting: Hint[] = [];
  for (const entry of entries) {
    if (entry.kind === 'hint') {
      waiting.push(entry);
      continue;
    }
    const isList = entry.kind === 'container' && entry.role === 'list';
    const isAbout = (hint: Hint): boolean =>
      isList ? children.length > 0 || hint.arrangement.flow === 'grid' : hint.singular && children.length > 0;
    const about = waiting.filter(isAbout);
    own.push(...waiting.filter((hint) => !isAbout(hint)));
    children.push(isList ? { ...entry, arrangement: merged(about) } : aligned(entry, about));
    waiting = [];
  }
  const last = children.pop();
  if (last)
    children.push(
      aligned(
        last,
        waiting.filter(({ singular }) => singular),
      ),
    );
  return { arrangement: merged([...own, ...waiting.filter(({ singular }) => !singular)]), children };
}
