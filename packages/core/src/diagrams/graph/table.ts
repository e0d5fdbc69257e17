import { type Box, grow, largest, total } from '../../layout/geometry.js';
import type { Compartment, GraphNode, TableCell } from '../../model/graph.js';
import { type Item, line, rect, textAt } from '../../scene/items.js';
import { styledText } from '../../scene/look.js';
import { roundedRectangle } from '../../scene/path.js';
import { layoutText, lineHeight, type TextBlock } from '../../text/block.js';
import { mix, type Paint } from '../../theme/paint.js';
import { resolveHue } from '../hues.js';
import type { NodeFigure, NodeSetting } from './figure.js';
import { drawLowerPanel, lookOf, quietInk } from './paints.js';
import { measureWording } from './wording.js';

type Tone = NonNullable<TableCell['tone']> | 'plain';

interface Row {
  readonly cells: readonly { readonly block: TextBlock; readonly tone: Tone }[];
  readonly height: number;
}

/** A compartment that has been measured. */
interface Band {
  readonly rows: readonly Row[];
  readonly ruled: boolean;
  /** Where each column starts. */
  readonly lefts: readonly number[];
  readonly width: number;
  readonly height: number;
}

const MIN_WIDTH = 88;
const SIDE_PADDING = 12;
const COLUMN_GAP = 12;
const BAND_PADDING = 5;
const ROW_PADDING = { ruled: 4, plain: 1 };
/** A wide table needs slack for a reader whose font is wider than Inter. */
const SLACK = 1.03;
/** Wrapping widths as shares of a label's: a member's signature has its row to itself, a cell does not. */
const WRAP = { heading: 1.5, alone: 2.4, shared: 1.2 };

function measureBand({ rows: written, ruled = false }: Compartment, node: GraphNode, setting: NodeSetting): Band {
  const { theme, wrapWidth } = setting;
  const rows = written.map((row): Row => {
    const maxWidth = wrapWidth * (row.length > 1 ? WRAP.shared : WRAP.alone);
    const style = styledText({ size: theme.font.label - 1, maxWidth, maxWordWidth: wrapWidth * 4 }, node.style);
    const keyStyle = { size: style.size - 2, bold: true };
    const cells = row.map(({ label, tone }) => ({
      block: layoutText(label, tone === 'key' ? keyStyle : style),
      tone: tone ?? ('plain' as const),
    }));
    const padding = ruled ? ROW_PADDING.ruled : ROW_PADDING.plain;
    return { cells, height: largest(cells, ({ block }) => block.height, lineHeight(style.size)) + 2 * padding };
  });
  const widths: number[] = [];
  for (const { cells } of rows) {
    cells.slice(0, -1).forEach(({ block }, column) => {
      widths[column] = Math.max(widths[column] ?? 0, block.width * SLACK);
    });
  }
  const lefts = [0];
  for (const width of widths) lefts.push((lefts.at(-1) ?? 0) + (width && width + COLUMN_GAP));
  const rightOf = ({ cells }: Row): number =>
    largest(cells.entries(), ([column, { block }]) => block.width && (lefts[column] ?? 0) + block.width * SLACK);
  const height = total(rows, (row) => row.height) + (ruled && rows.length ? 0 : 2 * BAND_PADDING);
  return { rows, ruled, lefts, width: largest(rows, rightOf), height };
}

function rule(box: Box, y: number, stroke: Paint): Item {
  return line({ x: box.x, y }, { x: box.x + box.width, y }, { stroke });
}

function drawBand({ rows, ruled, lefts }: Band, box: Box, inks: Readonly<Record<Tone | 'rule', Paint>>): Item[] {
  let y = box.y + (ruled ? 0 : BAND_PADDING);
  return rows.flatMap(({ cells, height }, index) => {
    const top = y;
    y += height;
    const padding = ruled ? ROW_PADDING.ruled : ROW_PADDING.plain;
    const texts = cells.flatMap(({ block, tone }, column) => {
      const at = { x: box.x + SIDE_PADDING + (lefts[column] ?? 0), y: top + padding + (tone === 'key' ? 1.5 : 0) };
      return block.lines.length ? [textAt(block, at, inks[tone], 'left', 'top')] : [];
    });
    return ruled && index ? [rule(grow(box, -1, 0), top, inks.rule), ...texts] : texts;
  });
}

/** `area` starts where the first band does. */
function rowBoxes(bands: readonly Band[], area: Box): Box[] {
  let top = area.y;
  return bands.flatMap((band) => {
    let y = top + (band.ruled ? 0 : BAND_PADDING);
    top += band.height;
    return band.rows.map(({ height }) => {
      y += height;
      return { ...area, y: y - height, height };
    });
  });
}

/** A heading over bands of rows: a class, an entity, a requirement. */
export function tableFigure(node: GraphNode, compartments: readonly Compartment[], setting: NodeSetting): NodeFigure {
  const { theme, wrapWidth } = setting;
  const { style = {}, hue } = node;
  const maxWidth = wrapWidth * WRAP.heading;
  const heading = measureWording(node, { size: theme.font.label, bold: true, maxWidth }, theme);
  const bands = compartments.map((compartment) => measureBand(compartment, node, setting));
  const bandsHeight = total(bands, ({ height }) => height);
  const inner = largest(bands, ({ width }) => width, heading.width * SLACK + 4);
  const radius = style.radius ?? theme.radius * 0.75;
  return {
    width: Math.max(2 * Math.ceil(inner / 2) + 2 * SIDE_PADDING, MIN_WIDTH, style.width ?? 0),
    height: Math.max(heading.height + theme.space(bands.length ? 4 : 5) + bandsHeight, style.height ?? 0),
    pointed: false,
    stretches: !bands.length,
    outlines: (box) => [roundedRectangle(box, radius)],
    cells: (box) => rowBoxes(bands, { ...box, y: box.y + box.height - bandsHeight }),
    draw(box, ground) {
      const look = lookOf(node, ground);
      const fill = style.fill || style.color ? look.fill : ground.colors.background;
      const ink = fill === look.fill ? look.ink : ground.colors.text;
      const accent = hue === undefined ? ground.hueOf(ground.colors.accent) : resolveHue(hue, ground);
      const inks = {
        plain: ink,
        quiet: quietInk({ ...look, fill, ink }, ground, style),
        key: style.color ? ink : ground.inkOn(fill, accent.ink),
        rule: mix(ground.flatten(fill), look.stroke, 0.35),
      };
      const header = { ...box, height: box.height - bandsHeight };
      let y = box.y + header.height;
      const panel = bands.length ? drawLowerPanel(box, y, radius, look, fill) : [];
      const rows = bands.flatMap((band, index) => {
        const top = y;
        y += band.height;
        return [...(index ? [rule(box, top, look.stroke)] : []), ...drawBand(band, { ...box, y: top }, inks)];
      });
      const title = heading.draw(header, { main: look.ink, quiet: quietInk(look, ground, style) });
      return [rect(box, look, radius), ...panel, ...title, ...rows];
    },
  };
}
