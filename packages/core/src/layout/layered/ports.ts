import { clamp, largest, total } from '../geometry.js';
import { type Cell, orderOf, type Port, type Rows, type Segment, segmentsBelow } from './cells.js';
import { tailOffset } from './frame-of-flow.js';
import { append, type Link } from './levels.js';
import type { Flow } from './types.js';

export type End = 'upper' | 'lower';

/** Segments that share one horizontal run: a fan from one port, a fan into one port, or a lone segment. */
export interface Net {
  readonly segments: readonly Segment[];
  /** The end at which they meet. */
  readonly hub: End;
  readonly isFan: boolean;
}

export const MIN_PITCH = 11;
const PITCH = 18;
/** Ports keep this far from a corner. */
export const CORNER = 11;

export const OTHER_END = { upper: 'lower', lower: 'upper' } as const;
export const SIDE_OF = { upper: 'below', lower: 'above' } as const;

/** At each member, the shortest links that run with the flow are the main line; the rest give way. */
export function markPrimary(rows: Rows): void {
  const spans = new Map<Link, number>();
  for (const row of rows) for (const { link } of segmentsBelow(row)) spans.set(link, (spans.get(link) ?? 0) + 1);
  const standing = ({ link }: Segment): number =>
    (spans.get(link) ?? 0) - (link.length - 1) + (link.reversed ? rows.length : 0);
  for (const cell of rows.flat()) {
    for (const end of ['upper', 'lower'] as const) {
      const segments = cell[SIDE_OF[end]];
      if (!cell.member) continue;
      const best = Math.min(-largest(segments, (segment) => -standing(segment), -Infinity), rows.length + 2);
      const partners = new Set(
        segments.filter((segment) => standing(segment) === best).map(({ link }) => link[OTHER_END[end]]),
      );
      for (const segment of segments) {
        // There and back between the same two members is a pair of equals.
        const partner = segment.link[OTHER_END[end]];
        if (standing(segment) > best && !(partner && partners.has(partner))) segment.primary = false;
      }
    }
  }
}

export function tailAt(segment: Segment, end: End): Link | undefined {
  return segment[end].cell.member ? segment.link[end === 'upper' ? 'upperTail' : 'lowerTail'] : undefined;
}

/** Gives each segment on one side of a cell a port, shared with those that look the same there. */
function sharePorts(cell: Cell, end: End, flow: Flow): void {
  const far = OTHER_END[end];
  const shared = new Map<Link | Segment | Cell, Port>();
  const reached = new Set<Cell | Link>();
  const leadsTo = (segment: Segment): Cell | Link => tailAt(segment, far) ?? segment[far].cell;
  // Only neighbours share: two fans whose spokes alternate would cross each other at every one.
  let fan: { readonly first: Segment; readonly bundle?: string } | undefined;
  for (const segment of cell[SIDE_OF[end]].toSorted((a, b) => orderOf(a[far]) - orderOf(b[far]))) {
    const { link } = segment;
    const tail = tailAt(segment, end);
    const isTwin = segment[far].cell.member && reached.has(leadsTo(segment));
    const bundle = isTwin || segment[far].port?.fans ? undefined : link[`${end}End`].bundle;
    if (!link.ghost && (bundle === undefined || bundle !== fan?.bundle || tail))
      fan = { first: segment, bundle: tail ? undefined : bundle };
    const key = cell.member ? (tail ?? (link.ghost ? segment : (fan?.first ?? segment))) : cell;
    reached.add(leadsTo(segment));
    const offset = tail && cell.member ? tailOffset(tail, cell.member.box, flow).x : 0;
    const fixed = Boolean(tail || link.ghost || !cell.member);
    const port = shared.get(key) ?? { cell, segments: [], fixed, fans: false, offset };
    shared.set(key, port);
    port.fans ||= leadsTo(port.segments[0] ?? segment) !== leadsTo(segment);
    port.segments.push(segment);
    segment[end].port = port;
  }
}

/** The ports on one side of a cell that belong to drawn lines. */
export function portsOf(cell: Cell, end: End): Port[] {
  const ports = new Set<Port>();
  for (const segment of cell[SIDE_OF[end]]) {
    const { port, flank } = segment[end];
    if (port && !flank && !segment.link.ghost) ports.add(port);
  }
  return [...ports];
}

/** The least distance between two ports on this side. */
export function pitchOf(cell: Cell, end: End): number {
  return largest(
    cell[SIDE_OF[end]],
    ({ link }) => link[end === 'upper' ? 'upperEnd' : 'lowerEnd'].breadth ?? 0,
    MIN_PITCH,
  );
}

/** On a group, a free port takes the place nearest to the middle that no tail has. */
function avoidTails(free: readonly Port[], fixed: readonly Port[]): void {
  const taken = fixed.map(({ offset }) => offset);
  for (const port of free) {
    const wanted = port.offset;
    for (let step = 1; taken.some((offset) => Math.abs(offset - port.offset) < MIN_PITCH); step++) {
      port.offset = wanted + Math.ceil(step / 2) * (step % 2 ? MIN_PITCH : -MIN_PITCH);
    }
    port.offset = clamp(port.offset, CORNER - port.cell.breadth / 2, port.cell.breadth / 2 - CORNER);
    taken.push(port.offset);
  }
}

/** Spreads the free ports of one side in the order of what they lead to, with the main line in the middle. */
function spreadPorts(cell: Cell, end: End): void {
  const ports = portsOf(cell, end);
  const free = ports.filter((port) => !port.fixed);
  if (ports.length < 2 || !free.length) return;
  const place = (port: Port): number =>
    total(port.segments, (segment) => orderOf(segment[OTHER_END[end]])) / port.segments.length;
  free.sort((a, b) => place(a) - place(b));

  const least = pitchOf(cell, end);
  const pointed = cell.member?.node?.pointed;
  if (cell.member?.node && !pointed) cell.breadth = Math.max(cell.breadth, (free.length - 1) * least + 2 * CORNER);
  const room = Math.max(0, pointed ? cell.breadth * 0.6 : cell.breadth - 2 * CORNER);
  const pitch = Math.min(Math.max(PITCH, least), room / Math.max(1, free.length - 1));
  const main = free.flatMap((port, index) => (port.segments.some(({ primary }) => primary) ? [index] : []));
  const middle = ((main[0] ?? 0) + (main.at(-1) ?? free.length - 1)) / 2;
  const first = clamp(-middle * pitch, -room / 2, room / 2 - (free.length - 1) * pitch);
  for (const [index, port] of free.entries()) port.offset = first + index * pitch;
  if (free.length < ports.length)
    avoidTails(
      free,
      ports.filter((port) => port.fixed),
    );
}

export function assignPorts(rows: Rows, flow: Flow): void {
  const cells = rows.flat();
  for (const end of ['upper', 'lower'] as const) for (const cell of cells) sharePorts(cell, end, flow);
  for (const cell of cells) if (cell.member) for (const end of ['upper', 'lower'] as const) spreadPorts(cell, end);
}

export function netsOf(segments: readonly Segment[]): Net[] {
  const fans = { upper: new Map<unknown, Segment[]>(), lower: new Map<unknown, Segment[]>() };
  for (const segment of segments) {
    const hub = segment.upper.port?.fans ? 'upper' : 'lower';
    append(fans[hub], segment[hub].port, segment);
  }
  return (['upper', 'lower'] as const).flatMap((hub) =>
    [...fans[hub].values()].map((own) => ({ segments: own, hub, isFan: Boolean(own[0]?.[hub].port?.fans) })),
  );
}
