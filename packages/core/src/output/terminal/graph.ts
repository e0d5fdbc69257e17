import { type Box, boxAround, type Point, type Size, simplify } from '../../layout/geometry.js';
import { layOutLayered, TooDense } from '../../layout/layered/index.js';
import type { EdgeEnd, LayeredEdge, LayeredGraph, LayeredLayout, Route } from '../../layout/layered/types.js';
import type { Head } from '../../model/base.js';
import { isHorizontal } from '../../model/direction.js';
import type { GraphDiagram, GraphEdge } from '../../model/graph.js';
import { joinLabels, plainLabel } from '../../model/label.js';
import { wordingOf } from '../../model/node-text.js';
import type { Reporter } from '../../source/reporter.js';
import type { Canvas } from './canvas.js';
import { cardOf, drawCard } from './cards.js';
import { writeEndLabels } from './end-labels.js';
import { INKS, inkOf } from './ink.js';
import { type Block, letter, padded } from './lettering.js';
import { CELL, snapping } from './snap.js';
import { drawWire } from './wires.js';

interface End {
  readonly id: string;
  readonly head: Head;
  readonly text: Block;
}

interface Link {
  readonly edge: GraphEdge;
  readonly from: End;
  readonly to: End;
  readonly label: Block;
}

const WRAP = { label: 22, title: 60 };
const SPACING = { node: 20, rank: 30, padding: 20 };
/** Crow's feet have no characters, so they are written out. */
const COUNTS: Readonly<Partial<Record<Head, string>>> = {
  one: '1',
  'zero-or-one': '0..1',
  'one-or-more': '1..*',
  'zero-or-more': '0..*',
  many: '*',
};

/** From the middle of the first cell to the middle of the last. */
function inPixels({ width, height }: Size): Size {
  return { width: (width - 1) * CELL.width, height: (height - 1) * CELL.height };
}

function linkOf(edge: GraphEdge): Link {
  const endOf = (side: 'from' | 'to'): End => {
    const head = edge[`${side}Head`];
    const count = COUNTS[head];
    const text = letter(joinLabels([plainLabel(count ?? ''), edge[`${side}Label`]], ' '), WRAP.label);
    return { id: edge[side], head: count ? 'none' : head, text };
  };
  const [from, to] = edge.backward ? [endOf('to'), endOf('from')] : [endOf('from'), endOf('to')];
  return { edge, from, to, label: padded(letter(wordingOf(edge), WRAP.label, INKS.cyan)) };
}

/** A label's cells, with an odd width and a spare row, so that its line passes through a row of its text. */
function labelSize({ width, height }: Block): Size {
  return inPixels({ width: width | 1, height: height | 1 });
}

function requestOf({ edge, from, to, label }: Link, isAcross: boolean): LayeredEdge {
  const endOf = (own: End, other: End): EdgeEnd => {
    const { width, height } = own.text;
    const step = isAcross ? CELL.width : CELL.height;
    if (height) {
      const [along, across] = isAcross ? [width + 1, (height + 1) * CELL.height] : [height, (width + 3) * CELL.width];
      return { reach: (along + 1) * step, breadth: across };
    }
    // Lines share a trunk only if they look alike and point one way; otherwise they would seem to join each other.
    const mayShare = own.head === 'none' || other.head === 'none';
    return {
      reach: own.head === 'none' ? 5 : 10,
      bundle: mayShare ? [own.head, other.head, edge.line].join() : undefined,
    };
  };
  const size = label.height ? labelSize(label) : undefined;
  return {
    from: from.id,
    to: to.id,
    fromEnd: endOf(from, to),
    toEnd: endOf(to, from),
    label: size && { width: size.width + 2 * CELL.width, height: size.height + CELL.height },
    length: edge.length,
    ghost: edge.line === 'invisible',
  };
}

function layOut(graph: LayeredGraph, report: Reporter): LayeredLayout {
  try {
    return layOutLayered(graph);
  } catch (thrown) {
    if (!(thrown instanceof TooDense)) throw thrown;
    return report.fail(
      'limit',
      'The graph is too dense to lay out as text.',
      undefined,
      'Draw a part of it with "focus".',
    );
  }
}

function labelBox({ label }: Link, route: Route | undefined): Box[] {
  return route?.label && label.height ? [boxAround(route.label, labelSize(label))] : [];
}

/** Draws a graph with the layout that its SVG has. Gives the lines of a footnote, for texts that found no place. */
export function drawGraph(graph: GraphDiagram, canvas: Canvas, report: Reporter): Block[] {
  const { direction } = graph;
  const cards = new Map(graph.nodes.map((node) => [node.id, cardOf(node, canvas.charset)]));
  const titles = new Map(
    graph.groups.map((group) => [group.id, padded(letter(wordingOf(group), WRAP.title, INKS.bold))]),
  );
  const links = graph.edges.map(linkOf);
  const empty = { width: 1, height: 1 };
  const layout = layOut(
    {
      direction,
      nodes: graph.nodes.map(({ id, parent }) => ({ id, parent, ...inPixels(cards.get(id) ?? empty) })),
      groups: graph.groups.map(({ id, parent, direction: own }) => {
        const { width, height } = titles.get(id) ?? empty;
        return { id, parent, direction: own, title: { width: width * CELL.width, height: height * CELL.height } };
      }),
      edges: links.map((link) => requestOf(link, isHorizontal(direction))),
      spacing: SPACING,
    },
    report,
  );
  const labelBoxes = links.map((link, index) => labelBox(link, layout.routes[index]));
  const lines = links.map(({ edge }, index) => (edge.line === 'invisible' ? [] : (layout.routes[index]?.points ?? [])));
  const snap = snapping([...layout.boxes.values(), ...layout.titles.values(), ...labelBoxes.flat()], lines);

  for (const group of graph.groups) {
    const [box, titleBox, title] = [layout.boxes.get(group.id), layout.titles.get(group.id), titles.get(group.id)];
    if (!box || group.variant === 'invisible') continue;
    const frame = snap.box(box);
    canvas.outline(frame, { stroke: 'frame', ink: inkOf(group, INKS.quiet), role: 'frame' });
    const x = titleBox ? snap.point(titleBox).x : frame.x;
    title?.lines.forEach((line, row) => void canvas.write({ x, y: frame.y + row }, line));
  }
  for (const [id, card] of cards) {
    const box = layout.boxes.get(id);
    if (box) drawCard(canvas, card, snap.box(box));
  }
  const routes: Point[][] = lines.map((points) => simplify(points.map(snap.point)));
  links.forEach(({ edge, from, to }, index) => {
    if (edge.line === 'invisible') return;
    const ink = inkOf(edge, INKS.plain);
    drawWire(canvas, { points: routes[index] ?? [], line: edge.line, fromHead: from.head, toHead: to.head, ink });
  });
  links.forEach(({ label }, index) => {
    for (const box of (labelBoxes[index] ?? []).map(snap.box)) {
      canvas.writeCentred({ x: box.x, y: box.y + ((box.height - label.height) >> 1) }, box.width, label);
    }
  });
  return links.flatMap(({ from, to }, index) => writeEndLabels(canvas, routes[index] ?? [], from, to));
}
