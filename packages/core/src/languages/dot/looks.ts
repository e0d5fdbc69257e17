import { present } from '../../model/fields.js';
import type { GraphElement } from '../../model/graph.js';
import type { Link, Style } from '../../model/style.js';
import { safeLink } from '../../source/link-target.js';
import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { type Attributes, numberIn, valueIn } from './attributes.js';
import { BLACK, type DotColor, readDotColor } from './colors.js';
import type { Labels, Names } from './labels.js';

/** The words of a `style` attribute. */
export type StyleWords = ReadonlySet<string>;

const DRAWN_STYLES = ['solid', 'dashed', 'dotted', 'bold', 'invis', 'invisible', 'filled', 'rounded'];
const OTHER_STYLES = ['diagonals', 'striped', 'wedged', 'radial', 'tapered'];
const FILLING_STYLES = ['filled', 'striped', 'wedged', 'radial'];
const TARGETS = ['_self', '_blank', '_parent', '_top'] as const;
const BOLD_WIDTH = 2.5;
const DEFAULT_FONT_SIZE = 14;
const DASHES = { dashed: [6, 4], dotted: [2, 3] };

export function styleWords(attributes: Attributes, notices: Notices): StyleWords {
  const value = attributes.get('style');
  const words = new Set(value?.text.toLowerCase().match(/[^\s,]+/g));
  for (const word of words) {
    if (OTHER_STYLES.includes(word)) notices.noEffect(`The style "${word}" has no effect on this picture.`, value);
    else if (!DRAWN_STYLES.includes(word) && !word.startsWith('setlinewidth(')) {
      const hint = (): string | undefined => didYouMean(word, DRAWN_STYLES);
      notices.warn('bad-value', `${quoted(word)} is not a style; it is ignored.`, value, hint);
    }
  }
  return words.has('invisible') ? words.add('invis') : words;
}

export function colorIn(attributes: Attributes, name: string, notices: Notices): DotColor {
  return readDotColor(valueIn(attributes, name), notices, attributes.get('colorscheme')?.text);
}

function fontOf(attributes: Attributes, notices: Notices): Style {
  const name = valueIn(attributes, 'fontname');
  const names = (pattern: RegExp): true | undefined => pattern.test(name?.text ?? '') || undefined;
  const face = {
    monospace: names(/mono|courier|consol/i),
    bold: names(/bold|demi/i),
    italic: names(/italic|oblique/i),
  };
  if (name && !Object.values(face).some(Boolean)) {
    notices.noEffect('The theme chooses the font; "fontname" can only ask for monospace, bold or italic.', name);
  }
  const size = numberIn(attributes, 'fontsize', [8, 96], notices);
  return { ...face, fontSize: size === DEFAULT_FONT_SIZE ? undefined : size };
}

function penWidthOf(attributes: Attributes, words: StyleWords, notices: Notices): number | undefined {
  const older = /setlinewidth\((\d+(?:\.\d+)?)\)/.exec(attributes.get('style')?.text ?? '')?.[1];
  const width = numberIn(attributes, 'penwidth', [0, 24], notices) ?? (older ? Math.min(24, Number(older)) : undefined);
  return width ?? (words.has('bold') ? BOLD_WIDTH : undefined);
}

/** The pen and the font of anything. */
export function penStyle(attributes: Attributes, words: StyleWords, notices: Notices, stroke: DotColor): Style {
  const color = colorIn(attributes, 'fontcolor', notices).exact;
  return present({
    ...fontOf(attributes, notices),
    stroke: stroke.exact === BLACK ? undefined : stroke.exact,
    strokeWidth: penWidthOf(attributes, words, notices),
    color: color === BLACK ? undefined : color,
  });
}

/** The colours, outline and font of a node or a cluster. `color` also fills it when nothing else does. */
export function surfaceOf(
  attributes: Attributes,
  words: StyleWords,
  notices: Notices,
  alwaysFilled = false,
): Pick<GraphElement, 'style' | 'hue'> {
  const first = (...names: string[]): DotColor =>
    colorIn(attributes, names.find((name) => valueIn(attributes, name)) ?? '', notices);
  const isFilled = alwaysFilled || FILLING_STYLES.some((word) => words.has(word));
  const fill = isFilled ? first('fillcolor', 'color', 'bgcolor') : first('bgcolor');
  const stroke = first('pencolor', 'color');
  const dash = words.has('dashed') ? DASHES.dashed : words.has('dotted') ? DASHES.dotted : undefined;
  const pen = penStyle(attributes, words, notices, stroke);
  // An outline in the colour of the fill is left to the theme, which keeps a pale shape apart from its ground.
  const outline = pen.stroke === fill.exact ? undefined : pen.stroke;
  return {
    style: present({ ...pen, stroke: outline, fill: fill.exact, dash }),
    hue: fill.hue ?? stroke.hue ?? (isFilled && !fill.exact ? 'gray' : undefined),
  };
}

function linkOf(attributes: Attributes, names: Names, labels: Labels): Link | undefined {
  const written = valueIn(attributes, 'href') ?? valueIn(attributes, 'URL');
  const href = written && safeLink(labels.plain(written, names), written, labels.notices.report);
  const asked = valueIn(attributes, 'target');
  const target = TARGETS.find((known) => known === asked?.text);
  if (asked && !target) labels.notices.noEffect(`A link's target can only be one of ${TARGETS.join(', ')}.`, asked);
  return href ? present({ href, target }) : undefined;
}

/** The link, tooltip and classes of anything. */
export function extrasOf(attributes: Attributes, names: Names, labels: Labels): GraphElement {
  const tooltip = valueIn(attributes, 'tooltip');
  return {
    link: linkOf(attributes, names, labels),
    tooltip: tooltip && labels.plain(tooltip, names),
    classes: attributes.get('class')?.text.match(/[^\s,]+/g) ?? undefined,
  };
}
