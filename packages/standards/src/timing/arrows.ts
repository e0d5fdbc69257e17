import {
  circle,
  drawConnector,
  drawLineLabel,
  type Item,
  layoutText,
  line,
  type Point,
  type TextBlock,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import { groupBy } from '../marks/lists.js';
import { assignTracks } from '../marks/tracks.js';
import type { Arrow } from './model.js';
import type { Lane } from './trace.js';

const LABEL_WIDTH = 200;
/** How far a curved arrow runs level before it turns. */
const LEAD = 0.3;

/** An arrow with the strip above a signal in which its label lies. Labels that would meet take different tracks. */
export interface ArrowPlan {
  readonly arrow: Arrow;
  readonly block: TextBlock;
  /** The signal above which the label lies. */
  readonly signal: number;
  /** From the top of that signal up to the middle of the label. */
  readonly rise: number;
}

export function planArrows(arrows: readonly Arrow[], x: Lane['x'], theme: Theme): ArrowPlan[] {
  const stretches = arrows.map((arrow) => {
    const { from, to } = arrow;
    const block = layoutText(arrow.label ?? '', { size: theme.font.small, maxWidth: LABEL_WIDTH });
    const [left, right] = [x(Math.min(from.time, to.time)), x(Math.max(from.time, to.time))];
    const isSpan = from.signal === to.signal;
    const spill = Math.max(0, isSpan ? (block.width - (right - left)) / 2 : block.width / 2 + theme.space(1));
    const signal = Math.max(from.signal, to.signal);
    return { arrow, block, signal, isSpan, left: left - spill, right: right + spill };
  });
  return [...groupBy(stretches, ({ signal }) => signal).values()].flatMap((strip) => {
    const pitch = strip.reduce((most, { block }) => Math.max(most, block.height), 0) + theme.space(3);
    const tracks = assignTracks(strip, 0);
    return strip.map((entry) => ({ ...entry, rise: ((tracks.get(entry) ?? 0) + 0.5) * pitch + theme.space(2) }));
  });
}

/** A measure along one signal is a dimension line above it; any other arrow goes from moment to moment. */
export function drawArrow({ arrow, block, rise }: ArrowPlan, [first, second]: [Lane, Lane], theme: Theme): Item[] {
  const { solid: stroke, ink } = theme.hueOf(theme.colors.accent);
  const style = {
    pen: { stroke, strokeWidth: theme.stroke.line },
    fromHead: arrow.heads === 'both' ? 'arrow' : 'none',
    toHead: arrow.heads === 'none' ? 'none' : 'arrow',
    curve: 'curved',
  } as const;
  const from = { x: first.x(arrow.from.time), y: (first.high + first.low) / 2 };
  const to = { x: second.x(arrow.to.time), y: (second.high + second.low) / 2 };
  const labelY = Math.max(first.high, second.high) - rise;

  if (first === second) {
    const y = labelY + block.height / 2 + 2;
    const route = [from, to].map(({ x }) => ({ x, y }));
    return [
      ...drawConnector(route, style, theme),
      ...route.map(({ x }) => line({ x, y: y - 5 }, { x, y: first.high }, { stroke })),
      textAt(block, { x: (from.x + to.x) / 2, y: labelY - 1 }, ink),
    ];
  }
  const across = (share: number): number => from.x + (to.x - from.x) * share;
  const bends: Point[] = [
    { x: across(LEAD), y: from.y },
    { x: across(1 - LEAD), y: to.y },
  ];
  const share = (labelY - from.y) / (to.y - from.y);
  const labelX = across(arrow.curved ? LEAD + share * (1 - 2 * LEAD) : share);
  return [
    ...drawConnector([from, ...(arrow.curved && Math.abs(to.x - from.x) > 30 ? bends : []), to], style, theme),
    ...(arrow.heads === 'both' ? [] : [circle(from, 2.5, { fill: stroke })]),
    ...drawLineLabel(block, { x: labelX, y: labelY }, theme, { ink }),
  ];
}
