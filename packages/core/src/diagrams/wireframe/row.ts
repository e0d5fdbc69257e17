import { type Box, clamp, largest, total } from '../../layout/geometry.js';
import { fillRows } from '../../layout/rows.js';
import type { WireAlign } from '../../model/wireframe.js';
import type { Item } from '../../scene/items.js';
import { columnPart } from './column.js';
import { drawAt, type Part, type Placed, type Setting, SHARE_BEFORE } from './part.js';

/** A row wraps rather than squeeze a part below this many ems. */
const COMFORTABLE = 10;

/** Shares a width among parts. Each has its least; what is left goes first to those furthest from their ideal. */
export function shareWidth(parts: readonly Pick<Part, 'min' | 'ideal'>[], width: number): number[] {
  const spare = Math.max(0, width - total(parts, ({ min }) => min));
  const wanted = total(parts, ({ min, ideal }) => ideal - min);
  const share = wanted > 0 ? Math.min(1, spare / wanted) : 0;
  return parts.map(({ min, ideal }) => min + (ideal - min) * share);
}

/** Parts that grow come out equally wide, but for any that cannot be so narrow. */
function widthsOf(parts: readonly Part[], width: number): number[] {
  const shared = shareWidth(parts, width);
  const growers = parts.filter(({ grows }) => grows).sort((a, b) => b.min - a.min);
  let left =
    width -
    total(
      shared.filter((_, index) => !parts[index]?.grows),
      (taken) => taken,
    );
  const grown = new Map<Part, number>();
  for (const [index, part] of growers.entries()) {
    const taken = Math.max(part.min, left / (growers.length - index));
    grown.set(part, taken);
    left -= taken;
  }
  return parts.map((part, index) => grown.get(part) ?? shared[index] ?? 0);
}

/** One line of a row. A part aligned to the end takes those after it along. */
function linePart(parts: readonly Part[], gap: number, align: WireAlign | 'between'): Part {
  const gaps = gap * (parts.length - 1);
  const place = (width: number): Placed => {
    const widths = widthsOf(parts, width - gaps);
    const cells = parts.map((part, index) => ({ part, placed: part.place(widths[index] ?? 0) }));
    const spare = Math.max(0, width - gaps - total(cells, ({ placed }) => placed.width));
    const pushed = parts.findIndex((part) => part.align === 'end' || part.align === 'center');
    const offset = (index: number): number => {
      if (pushed >= 0)
        return index < pushed ? 0 : spare * SHARE_BEFORE[parts[index]?.align ?? parts[pushed]?.align ?? 'end'];
      return spare * (align === 'between' ? index / Math.max(1, parts.length - 1) : SHARE_BEFORE[align]);
    };
    const isBlocks = parts.every(({ role }) => role === 'stack' || role === 'surface');
    const draw = (box: Box): Item[] => {
      let [x, moved] = [box.x, 0];
      return cells.flatMap(({ part, placed }, index) => {
        const stretches = isBlocks || part.role === 'surface';
        moved = Math.max(moved, offset(index));
        const corner = { x: x + moved, y: stretches ? box.y : box.y + (box.height - placed.height) / 2 };
        x += placed.width + gap;
        return drawAt(placed, corner, stretches ? box.height : placed.height);
      });
    };
    return { width, height: largest(cells, ({ placed }) => placed.height), draw };
  };
  return { role: 'other', min: 0, ideal: 0, place };
}

function wrapped(parts: readonly Part[], gap: number, width: number, comfortable: number): Part[][] {
  return fillRows(parts, ({ min, ideal }) => clamp(ideal, min, comfortable), gap, width);
}

/** Lines of a row stand as far apart as its parts do. */
function stackLines(lines: readonly Part[], gap: number, width: number): Placed {
  return columnPart(lines, gap * 0.8, 'start').place(width);
}

/** Parts in equal columns: as many as asked for, or as fit, with the last line as full as it can be. */
export function gridPart(parts: readonly Part[], gap: number, asked: number | undefined, { size }: Setting): Part {
  const min = largest(parts, (part) => part.min);
  const ideal = largest(parts, (part) => part.ideal);
  const most = asked ?? parts.length;
  const place = (width: number): Placed => {
    const fitting = Math.floor((width + gap + 0.01) / (Math.max(min, Math.min(ideal, size * COMFORTABLE)) + gap));
    const lineCount = Math.ceil(parts.length / Math.max(1, Math.min(most, fitting)));
    const columns = asked && asked <= fitting ? asked : Math.ceil(parts.length / lineCount);
    const cell = (width - gap * (columns - 1)) / columns;
    const lines = Array.from({ length: lineCount }, (_, index): Part => {
      const cells = parts
        .slice(index * columns, (index + 1) * columns)
        .map((part) => (part.grows ? part : columnPart([part], 0, 'start')));
      const line = linePart(cells, gap, 'start');
      return { ...line, place: () => line.place(cells.length * (cell + gap) - gap) };
    });
    return stackLines(lines, gap, width);
  };
  return { role: 'stack', grows: true, min, ideal: most * (ideal + gap) - gap, place };
}

/** Parts side by side, on more lines if they don't fit on one. */
export function rowPart(parts: readonly Part[], gap: number, align: WireAlign | 'between', setting: Setting): Part {
  const growers = parts.filter(({ grows }) => grows);
  if (growers.length === parts.length && parts.length > 1) return gridPart(parts, gap, undefined, setting);
  const grown = largest(growers, ({ ideal }) => ideal);
  const place = (width: number): Placed => {
    const lines = wrapped(parts, gap, width, setting.size * COMFORTABLE).map((line) => linePart(line, gap, align));
    return stackLines(lines, gap, width);
  };
  // A heading with a badge beside it is spaced as a heading.
  const isWords = parts.every(({ role }) => role === 'heading' || role === 'text' || role === 'label');
  return {
    role: (isWords && parts[0]?.role) || 'other',
    grows: growers.length > 0,
    min: largest(parts, ({ min }) => min),
    ideal: Math.max(0, total(parts, (part) => (part.grows ? grown : part.ideal) + gap) - gap),
    place,
  };
}
