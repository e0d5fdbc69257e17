import { type Box, largest } from '../../layout/geometry.js';
import type { WireTabs } from '../../model/wireframe.js';
import { type Item, line, nodeHook, rect, textIn } from '../../scene/items.js';
import { controlHeight, drawAt, flexibleText, type Part, type Placed, type Setting } from './part.js';
import { rowPart } from './row.js';

const INDICATOR = 2.5;

function tabPart({ label, active }: WireTabs['tabs'][number], setting: Setting): Part {
  const { theme, inks, size } = setting;
  const id = setting.nextId('tab');
  const text = flexibleText(label, { size, bold: active }, theme.space(6));
  const place = (available: number): Placed => {
    const { block, width } = text.wrap(available);
    const draw = (box: Box): Item[] => {
      const indicator = { ...box, y: box.y + box.height - INDICATOR, height: INDICATOR };
      const mark = active ? [rect(indicator, { fill: inks.accent.solid }, INDICATOR / 2)] : [];
      return [nodeHook(id, [...mark, textIn(block, box, active ? inks.accent.ink : inks.muted)])];
    };
    return { width, height: controlHeight(setting, block.height), draw };
  };
  return { role: 'surface', min: text.min, ideal: text.ideal, place };
}

/** In a column, tabs stand on a rule that runs its whole width. */
export function tabsPart({ tabs }: WireTabs, isInRow: boolean, setting: Setting): Part {
  const parts = tabs.map((tab) => tabPart(tab, setting));
  const row = rowPart(parts, 0, setting.align, setting);
  const place = (available: number): Placed => {
    const placed = row.place(isInRow ? Math.min(available, row.ideal) : available);
    const draw = (box: Box): Item[] => {
      const y = box.y + box.height - 0.5;
      const rule = isInRow ? [] : [line({ x: box.x, y }, { x: box.x + box.width, y }, { stroke: setting.inks.rule })];
      return [...rule, ...drawAt(placed, box)];
    };
    return { ...placed, draw };
  };
  return { role: 'other', min: largest(parts, ({ min }) => min), ideal: row.ideal, place };
}
