import type { Head } from '../../model/base.js';
import { present } from '../../model/fields.js';
import type { GraphEdge } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import { labelOf, readValueLabel } from './labels.js';
import { decorationOf, penOf } from './looks.js';
import type { Properties } from './properties.js';
import type { Arrow } from './syntax.js';

type Ends = Pick<GraphEdge, 'from' | 'to' | 'fromHead' | 'toHead' | 'fromLabel' | 'toLabel' | 'fromCell' | 'toCell'>;
type End = 'source-arrowhead' | 'target-arrowhead';

/** Each head as it is by default, when filled, and when not. */
const HEADS: Readonly<Record<string, readonly [Head, Head?, Head?]>> = {
  triangle: ['arrow', 'arrow', 'triangle'],
  arrow: ['open-arrow'],
  diamond: ['hollow-diamond', 'diamond'],
  circle: ['ring', 'dot'],
  box: ['hollow-box', 'box'],
  cross: ['cross'],
  'cf-one': ['zero-or-one'],
  'cf-one-required': ['one'],
  'cf-many': ['zero-or-more'],
  'cf-many-required': ['one-or-more'],
  none: ['none'],
};

function headOf(properties: Properties, end: End): Head {
  const [usual, filled, hollow] = properties.choice(`${end}.shape`, HEADS, 'unknown-shape') ?? [
    'arrow',
    'arrow',
    'triangle',
  ];
  const isFilled = properties.flag(`${end}.style.filled`);
  return (isFilled === undefined ? usual : isFilled ? filled : hollow) ?? usual;
}

export function endLabelOf(properties: Properties, end: End): Label | undefined {
  const [named, short] = [properties.get(`${end}.label`), properties.get(end)];
  const label = readValueLabel(named ?? short, properties.reading.notices);
  return label.length ? label : undefined;
}

/** `a <- b` runs from `b` to `a`, and is laid out and read out so. */
export function asItRuns<T extends Ends>(written: T, { atFrom, atTo }: Arrow): T {
  if (!atFrom || atTo) return written;
  const { from, to, fromHead, toHead, fromLabel, toLabel, fromCell, toCell } = written;
  return present({
    ...written,
    from: to,
    to: from,
    fromHead: toHead,
    toHead: fromHead,
    fromLabel: toLabel,
    toLabel: fromLabel,
    fromCell: toCell,
    toCell: fromCell,
  });
}

/** What an edge and a message share. As in D2, only an end that the arrow points at has a head. */
export function lineOf(properties: Properties, { atFrom, atTo }: Arrow): Omit<GraphEdge, 'from' | 'to'> {
  const { dash, ...style } = penOf(properties);
  const isAnimated = properties.flag('style.animated');
  if (isAnimated)
    properties.reading.notices.noEffect(
      'An animated connection is drawn dashed, and still.',
      properties.get('style.animated'),
    );
  const label = labelOf(properties);
  return present({
    label: label.length ? label : undefined,
    line: style.opacity === 0 ? 'invisible' : dash || isAnimated ? 'dashed' : 'solid',
    fromHead: atFrom ? headOf(properties, 'source-arrowhead') : 'none',
    toHead: atTo ? headOf(properties, 'target-arrowhead') : 'none',
    ...decorationOf(properties, style),
  });
}
