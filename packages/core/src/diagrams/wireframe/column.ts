import { type Box, largest, total } from '../../layout/geometry.js';
import type { WireAlign } from '../../model/wireframe.js';
import type { Item } from '../../scene/items.js';
import { drawAt, type Part, type Placed, SHARE_BEFORE } from './part.js';

/** The space between two neighbours as a share of the usual gap: what belongs together stands closer. */
function closeness({ role: above }: Part, { role: below }: Part): number {
  const isWords = (role: Part['role']): boolean => role === 'text' || role === 'label';
  if (above === 'heading') return isWords(below) || below === 'heading' ? 0.4 : 1;
  if (below === 'heading') return above === 'label' ? 0.5 : 1.75;
  if (above === 'label') return isWords(below) ? 0.4 : below === 'field' ? 0.5 : 0.85;
  if (above === 'text' && below === 'text') return 0.5;
  if (above === 'choice' && below === 'choice') return 0.85;
  return above === 'text' ? 1 : 1.25;
}

/** Parts one under another, all from the same margins. */
export function columnPart(parts: readonly Part[], gap: number, align: WireAlign): Part {
  const gaps = parts.map((part, index) => {
    const above = parts[index - 1];
    return above ? Math.round(gap * closeness(above, part)) : 0;
  });
  const place = (width: number): Placed => {
    const rows = parts.map((part) => ({ placed: part.place(width), share: SHARE_BEFORE[part.align ?? align] }));
    const draw = (box: Box): Item[] => {
      let bottom = box.y;
      return rows.flatMap(({ placed, share }, index) => {
        const y = bottom + (gaps[index] ?? 0);
        bottom = y + placed.height;
        // A lone card stretches with its column, to end level with the one beside it.
        const height = parts.length === 1 && parts[0]?.role === 'surface' ? box.height : placed.height;
        return drawAt(placed, { x: box.x + (width - placed.width) * share, y }, height);
      });
    };
    return { width, height: total(rows, ({ placed }) => placed.height) + total(gaps, (space) => space), draw };
  };
  const [min, ideal] = [largest(parts, (part) => part.min), largest(parts, (part) => part.ideal)];
  return { role: 'stack', grows: true, min, ideal, place };
}
