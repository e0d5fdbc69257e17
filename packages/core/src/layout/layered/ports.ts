import { clamp, largest, total } from '../geometry.js';
import { append } from '../lists.js';
import { type Cell, orderOf, type Port, type Rows, type Segment, segmentsBelow } from './cells.js';
import { tailOffset } from './frame-of-flow.js';
import { isTail, type Link } from './levels.js';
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
/** Between a line or its label and the next. */
export const LINE_GAP = 14;
const MAX_GROWTH_FOR_LABELS = 28;
const MAX_NUDGES = 8;
/** Ports keep this far from a corner. */
export const CORNER = 11;

export const OTHER_END = { upper: 'lower', lower: 'upper' } as const;
export const SIDE_OF = { upper: 'below', lower: 'above' } as const;

/** At each member, the shortest links that run with the flow are the main line; the rest give way. */
export function markPrimary(rows: Rows): void {
  const spans = new Map<Link, number>();
  for (const row of rows) for (const { link } of segmentsBelow(row)) spans.set(link, (spans.get(link) ?? 0) + 1);
  const standing = ({ link }: Segment): number =>
    (spans.get(link) ?? 0) - (link.length - 1) + (link.reversed && !isTail(link) ? rows.length : 0);
  for (const cell of rows.flat()) {
    for (const end of ['upper', 'lower'] as const) {
      const segments = cell[SIDE_OF[end]];
      if (!cell.member) continue;
      const best = Math.min(-largest(segments, (segment) => -standing(segment), -Infinity), rows.length + 2);
      const partners = new Set(
        segments.filter((segment) => standing(segment) === best).map(({ link }) => link[OTHER_END[end]]),
      );
      for (const segment of segments) {
        // There and back between the same two members is a pair of equals, unless a tip has room for only one.
        const { upper, lower, [OTHER_END[end]]: partner } = segment.link;
        const isPaired = partner && partners.has(partner) && !upper?.node?.pointed && !lower?.node?.pointed;
        if (standing(segment) > best && !isPaired) segment.primary = false;
      }
    }
  }
}

export function tailAt(segment: Segment, end: End): Link | undefined {
  return segment[end].cell.member ? segment.link[end === 'upper' ? 'upperTail' : 'lowerTail'] : undefined;
}

/** A tip has room for one line only, so all that leave it without a head share it, however they look. */
function bundleAt(segment: Segment, end: End): string | undefined {
  const { bundle, reach } = segment.link[`${end}End`];
  const leavesTip =
    end === 'upper' && !segment.link.reversed && reach === 0 && segment.upper.cell.member?.node?.pointed;
  return leavesTip && bundle !== undefined ? 'tip' : bundle;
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
    const bundle = isTwin || segment[far].port?.fans ? undefined : bundleAt(segment, end);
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

/** The mean place, in the next row, of what a port leads to. */
function destinationOf({ segments }: Port, end: End): number {
  return total(segments, (segment) => orderOf(segment[OTHER_END[end]])) / segments.length;
}

/** On a group, a free port takes the place nearest to the middle that neither meets nor crosses a tail. */
function avoidTails(free: readonly Port[], fixed: readonly Port[], end: End): void {
  const taken = fixed.map(({ offset }) => offset);
  for (const port of free) {
    const side = (other: Port): number => destinationOf(other, end) - destinationOf(port, end);
    const reach = port.cell.breadth / 2 - CORNER;
    const low = largest(
      fixed.filter((other) => side(other) < 0),
      ({ offset }) => offset + PITCH,
      -reach,
    );
    const high = -largest(
      fixed.filter((other) => side(other) > 0),
      ({ offset }) => PITCH - offset,
      -reach,
    );
    const wanted = clamp(clamp(port.offset, low, high), -reach, reach);
    const isUsable = (offset: number): boolean =>
      Math.abs(offset) <= reach && taken.every((other) => Math.abs(other - offset) >= MIN_PITCH / 2);
    const tries = Array.from(
      { length: 2 * MAX_NUDGES },
      (_, step) => wanted + Math.ceil(step / 2) * (step % 2 ? MIN_PITCH : -MIN_PITCH),
    );
    port.offset = tries.find(isUsable) ?? wanted;
    taken.push(port.offset);
  }
}

/** How far apart two neighbouring ports must be for parallel lines to pass straight through their labels. */
function labelPitch(left: Port, right: Port, end: End): number {
  const [a, b] = [left.segments[0], right.segments[0]];
  if (
    !a?.primary ||
    !b?.primary ||
    left.fans ||
    right.fans ||
    a.link.upper !== b.link.upper ||
    a.link.lower !== b.link.lower
  )
    return 0;
  const [first, second] = [a[OTHER_END[end]].cell, b[OTHER_END[end]].cell];
  return first.member || second.member ? 0 : (first.breadth + second.breadth) / 2 + LINE_GAP;
}

/** Spreads the free ports of one side in the order of what they lead to, with the main line in the middle. */
function spreadPorts(cell: Cell, end: End): void {
  const ports = portsOf(cell, end);
  const free = ports.filter((port) => !port.fixed).sort((a, b) => destinationOf(a, end) - destinationOf(b, end));
  if (ports.length < 2 || !free.length) return;

  const least = pitchOf(cell, end);
  const node = cell.member?.node;
  const snug = clamp((cell.breadth - 2 * CORNER) / free.length, least, Math.max(PITCH, least));
  const offsetsWith = (pitch: (left: Port, right: Port) => number): number[] => {
    let along = 0;
    const places = free.map((port, index) => {
      const left = free[index - 1];
      along += left ? Math.max(snug, pitch(left, port)) : 0;
      return along;
    });
    const main = places.filter((_, index) => free[index]?.segments.some(({ primary }) => primary));
    const middle = ((main[0] ?? 0) + (main.at(-1) ?? along)) / 2;
    return places.map((place) => place - middle);
  };
  const breadthFor = (offsets: readonly number[]): number => 2 * (largest(offsets, Math.abs) + CORNER);
  const wide = offsetsWith((left, right) => labelPitch(left, right, end));
  const offsets =
    breadthFor(wide) <= cell.breadth + (node && !node.pointed ? MAX_GROWTH_FOR_LABELS : 0)
      ? wide
      : offsetsWith(() => 0);

  if (node && !node.pointed) cell.breadth = Math.max(cell.breadth, breadthFor(offsets));
  const reach = Math.max(1, node?.pointed ? cell.breadth * 0.3 : cell.breadth / 2 - CORNER);
  const squeeze = Math.max(1, largest(offsets, Math.abs) / reach);
  for (const [index, port] of free.entries()) port.offset = (offsets[index] ?? 0) / squeeze;
  if (free.length < ports.length)
    avoidTails(
      free,
      ports.filter((port) => port.fixed),
      end,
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
