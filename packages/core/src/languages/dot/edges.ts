import type { Head, LineKind } from '../../model/base.js';
import { present } from '../../model/fields.js';
import type { GraphEdge } from '../../model/graph.js';
import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { type Attributes, choiceIn, isTrue, numberIn, valueIn } from './attributes.js';
import type { Labels, Names } from './labels.js';
import { colorIn, extrasOf, penStyle, type StyleWords, styleWords } from './looks.js';
import type { DotEdge } from './statements.js';

/** Each primitive arrow, filled and open. */
const HEADS = new Map<string, readonly [Head, Head]>([
  ['normal', ['arrow', 'triangle']],
  ['vee', ['open-arrow', 'open-arrow']],
  ['inv', ['inverted-arrow', 'inverted-arrow']],
  ['dot', ['dot', 'ring']],
  ['box', ['box', 'hollow-box']],
  ['diamond', ['diamond', 'hollow-diamond']],
  ['tee', ['tee', 'tee']],
  ['crow', ['many', 'many']],
  ['curve', ['open-arrow', 'open-arrow']],
  ['icurve', ['inverted-arrow', 'inverted-arrow']],
  ['none', ['none', 'none']],
]);

/** Older names, halves, and the pairs that make crow's-foot notation. */
const WHOLE_NAMES = new Map<string, Head>([
  ['empty', 'triangle'],
  ['open', 'open-arrow'],
  ['halfopen', 'open-half-left'],
  ['ediamond', 'hollow-diamond'],
  ['invempty', 'inverted-arrow'],
  ['lnormal', 'half-left'],
  ['rnormal', 'half-right'],
  ['lvee', 'open-half-left'],
  ['rvee', 'open-half-right'],
  ['teetee', 'one'],
  ['teeodot', 'zero-or-one'],
  ['crowtee', 'one-or-more'],
  ['crowodot', 'zero-or-more'],
]);

const PRIMITIVE = /(o?)([lr]?)(normal|vee|inv|dot|box|diamond|tee|crow|i?curve|none)/gy;
const DIRECTIONS = { forward: [false, true], back: [true, false], both: [true, true], none: [false, false] };

function headIn(attributes: Attributes, name: string, notices: Notices): Head {
  const value = valueIn(attributes, name);
  if (!value) return 'arrow';
  const text = value.text.trim().toLowerCase();
  const whole = WHOLE_NAMES.get(text);
  if (whole) return whole;
  const parts = [...text.matchAll(PRIMITIVE)];
  if (parts.map(([part]) => part).join('') !== text) {
    const hint = (): string | undefined => didYouMean(text, [...HEADS.keys(), ...WHOLE_NAMES.keys()]);
    notices.warn('bad-value', `There is no arrowhead ${quoted(value.text)}; a normal one is drawn.`, value, hint);
    return 'arrow';
  }
  const shown = parts.filter(([part]) => part !== 'none');
  const [, open, side, primitive = 'none'] = shown[0] ?? [];
  if (side || shown.length > 1)
    notices.noEffect('A half or compound arrowhead is drawn as its first shape, whole.', value);
  return HEADS.get(primitive)?.[open ? 1 : 0] ?? 'arrow';
}

function lineOf(words: StyleWords): LineKind {
  if (words.has('invis')) return 'invisible';
  if (words.has('dashed')) return 'dashed';
  return words.has('dotted') ? 'dotted' : 'solid';
}

export function readEdge(edge: DotEdge, directed: boolean, graphNames: Names, labels: Labels): GraphEdge {
  const { attributes } = edge;
  const { notices } = labels;
  const from = labels.count(edge.from.name.text, edge.from.name);
  const to = labels.count(edge.to.name.text, edge.to.name);
  const names = { ...graphNames, T: from, H: to, E: `${from}${directed ? '->' : '--'}${to}` };
  const words = styleWords(attributes, notices);
  const line = lineOf(words);
  const ranks = Math.round(numberIn(attributes, 'minlen', [0, 16], notices) ?? 1);
  if (!ranks) notices.noEffect('An edge spans at least one rank, even with "minlen=0".', attributes.get('minlen'));
  const isFree = valueIn(attributes, 'constraint') && !isTrue(attributes, 'constraint');
  const course = { from, to, line, length: ranks > 1 ? ranks : undefined, unranked: isFree || undefined };
  if (line === 'invisible') return present({ ...course, fromHead: 'none', toHead: 'none' });

  const [atTail, atHead] = choiceIn(attributes, 'dir', DIRECTIONS, notices) ?? [false, directed];
  const stroke = colorIn(attributes, 'color', notices);
  const [label, aside] = ['label', 'xlabel'].map((name) => labels.label(attributes.get(name), names));
  return present({
    ...course,
    fromHead: atTail ? headIn(attributes, 'arrowtail', notices) : 'none',
    toHead: atHead ? headIn(attributes, 'arrowhead', notices) : 'none',
    label: label ?? aside,
    detail: label && aside,
    fromLabel: labels.label(attributes.get('taillabel'), names),
    toLabel: labels.label(attributes.get('headlabel'), names),
    hue: stroke.hue,
    style: penStyle(attributes, words, notices, stroke),
    ...extrasOf(attributes, names, labels),
  });
}
