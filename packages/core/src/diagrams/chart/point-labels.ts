import type { PlacedLabel } from '../../layout/label-placement.js';
import { type Item, line, textIn } from '../../scene/items.js';
import type { TextBlock } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';

/** A label where `placeLabels` put it. Lines of a label that stands beside its mark are ranged against the mark. */
export function drawPlacedText(block: TextBlock, { box }: PlacedLabel, markX: number, ink: Paint): Item {
  const align = box.x >= markX ? 'left' : box.x + box.width <= markX ? 'right' : 'center';
  return textIn(block, box, ink, align);
}

/** The line to a label that stands away from its mark. Draw it under the marks. */
export function drawLeader({ leader }: PlacedLabel, stroke: Paint): Item[] {
  return leader ? [line(...leader, { stroke, strokeWidth: 0.75 })] : [];
}
