import { type Box, largest, type Size, total } from '../../layout/geometry.js';
import type { Compartment, GraphNode } from '../../model/graph.js';
import { type Label, labelText, plainLabel } from '../../model/label.js';
import { headingOf } from '../../model/node-text.js';
import type { Shape } from '../../model/shape.js';
import type { Canvas } from './canvas.js';
import type { Charset, Corners } from './charset.js';
import { INKS, type Ink, inkOf } from './ink.js';
import { type Block, blockOf, type Line, letter } from './lettering.js';

/** A box with a heading and, under it, bands of rows. Its size is in cells, with its outline. */
export interface Card extends Size {
  readonly heading: Block;
  readonly bands: readonly Block[];
  readonly corners: Corners;
  readonly ink: Ink;
}

const WRAP = { heading: 28, cell: 60 };
const TONES = { quiet: INKS.quiet, key: INKS.yellow };

const CORNERS: Readonly<Record<Exclude<Corners, 'square'>, readonly Shape[]>> = {
  round: [
    'rounded',
    'stadium',
    'circle',
    'double-circle',
    'ellipse',
    'cylinder',
    'lined-cylinder',
    'horizontal-cylinder',
    'cloud',
    'delay',
    'person',
    'actor',
    'start',
    'stop',
    'junction',
  ],
  cut: ['diamond', 'hexagon', 'octagon', 'choice'],
};
/** Shapes that are a sign, and show no words of their own. */
const SIGNS: Readonly<Partial<Record<Shape, keyof Charset['signs']>>> = {
  start: 'start',
  junction: 'start',
  stop: 'stop',
  choice: 'choice',
  bar: 'bar',
};

/** Cells line up in columns; the last of a row runs on. */
function bandOf({ rows }: Compartment): Block {
  const table = rows.map((cells) => cells.map(({ label, tone }) => letter(label, WRAP.cell, tone && TONES[tone])));
  const widths: number[] = [];
  for (const cells of table) {
    for (const [index, { width }] of cells.slice(0, -1).entries()) widths[index] = Math.max(widths[index] ?? 0, width);
  }
  const lineOf = (cells: readonly Block[], row: number): Line =>
    cells.flatMap(({ lines }, index) => {
      const line = lines[row] ?? [];
      const room = index === cells.length - 1 || !widths[index] ? 0 : (widths[index] ?? 0) - blockOf([line]).width + 1;
      return [...line, { text: ' '.repeat(room), ink: INKS.plain }];
    });
  return blockOf(
    table.flatMap((cells) =>
      Array.from({ length: largest(cells, ({ height }) => height) }, (_, row) => lineOf(cells, row)),
    ),
  );
}

function headingLabel(node: GraphNode, { signs, guillemets: [open, close] }: Charset): Label {
  const sign = node.shape && SIGNS[node.shape];
  if (sign && [node.id, ''].includes(labelText(node.label))) return plainLabel(signs[sign]);
  const marks = (node.stereotypes ?? []).flatMap(
    (name): Label => [...plainLabel(open + name + close), { kind: 'break' }],
  );
  const heading = [...marks, ...headingOf({ ...node, stereotypes: [] })];
  const icon = node.picture?.icon ?? node.icon;
  return heading.length || !icon ? heading : [{ kind: 'icon', name: icon.name }];
}

/** The width is odd, so that a line can meet the very middle. */
export function cardOf(node: GraphNode, charset: Charset): Card {
  const { shape = 'rectangle', compartments = [], style } = node;
  const heading = letter(
    headingLabel(node, charset),
    WRAP.heading,
    compartments.length || style?.bold ? INKS.bold : INKS.plain,
  );
  const bands = compartments.map(bandOf).filter(({ height }) => height);
  const corners = CORNERS.round.includes(shape) ? 'round' : CORNERS.cut.includes(shape) ? 'cut' : 'square';
  return {
    heading,
    bands,
    corners,
    ink: inkOf(node, corners === 'cut' || shape === 'note' ? INKS.yellow : INKS.blue),
    width: (largest([heading, ...bands], ({ width }) => width) + 4) | 1,
    height: Math.max(1, heading.height) + total(bands, ({ height }) => height + 1) + 2,
  };
}

/** Draws a card in a box that is at least its size. */
export function drawCard(canvas: Canvas, card: Card, box: Box): void {
  const pen = { stroke: 'solid', ink: card.ink, role: 'outline' } as const;
  canvas.outline(box, pen, card.corners);
  let y = box.y + 1 + (card.bands.length ? 0 : (box.height - card.height) >> 1);
  canvas.writeCentred({ x: box.x, y }, box.width, card.heading);
  y += Math.max(1, card.heading.height);
  for (const { lines } of card.bands) {
    canvas.line(
      [
        { x: box.x, y },
        { x: box.x + box.width - 1, y },
      ],
      pen,
    );
    for (const line of lines) canvas.write({ x: box.x + 2, y: ++y }, line);
    y++;
  }
}
