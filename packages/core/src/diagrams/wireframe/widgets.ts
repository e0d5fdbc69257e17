import type { Box } from '../../layout/geometry.js';
import type { Widget, WireContainer, WireTable } from '../../model/wireframe.js';
import { type Item, rect } from '../../scene/items.js';
import { columnPart } from './column.js';
import { codePart, dividerPart, textPart } from './content.js';
import { badgePart, buttonPart, choicePart, fieldPart } from './controls.js';
import { imagePart } from './image.js';
import type { Part, Setting } from './part.js';
import { gridPart, rowPart } from './row.js';
import { bubblePart, framedPart, listItemPart, modalPart } from './surfaces.js';
import { tablePart } from './table.js';
import { tabsPart } from './tabs.js';

export const DENSITY = { compact: 0.6, default: 1, spacious: 1.6 };
const TEXT_SCALE = { small: 0.86, base: 1, large: 1.14 };

function isPlainColumn(widget: Widget): widget is WireContainer {
  if (widget.kind !== 'container' || widget.role !== 'column') return false;
  return !widget.title && !widget.align && !Object.keys(widget.arrangement).length;
}

/** A column in a column adds nothing, so its children join those around it. Tabs' own rule serves as a divider. */
export function stacked(children: readonly Widget[]): Widget[] {
  const flat = children.flatMap((child) => (isPlainColumn(child) ? stacked(child.children) : [child]));
  return flat.filter(({ kind }, index) => kind !== 'divider' || flat[index - 1]?.kind !== 'tabs');
}

export function isBar(widget: Widget | undefined, ...roles: readonly string[]): widget is WireContainer {
  return widget?.kind === 'container' && (roles.length ? roles : ['header', 'footer']).includes(widget.role);
}

/** A bar of controls is a row; one of only text, or of blocks, is a column. */
function flowOf(container: WireContainer): 'column' | 'row' | 'grid' {
  const { role, arrangement, children } = container;
  if (arrangement.flow) return arrangement.flow;
  if (role === 'row' || role === 'line') return 'row';
  const hasBlock = children.some((child) => child.kind === 'container' && child.role !== 'line');
  const isToolbar = isBar(container) && !hasBlock && children.some(({ kind }) => kind !== 'text');
  return isToolbar || arrangement.align === 'between' ? 'row' : 'column';
}

/** Unless a hint says otherwise, the actions that end a row go to its far side when a title or a bar leads it. */
function firstPushed({ arrangement, children, role }: WireContainer, { within }: Setting): number {
  if (arrangement.align || children.some(({ align }) => align) || (role === 'line' && !within) || within === 'table')
    return -1;
  const lead = children.findLastIndex(({ kind }) => kind !== 'button' && kind !== 'image');
  const leader = children[lead];
  const isTitle = leader?.kind === 'text' && leader.level !== undefined;
  const isOption = leader?.kind === 'checkbox' || leader?.kind === 'toggle';
  return leader && (isTitle || isOption || within) ? lead + 1 : -1;
}

/** Whether a primary button between these neighbours in a row is not the main action there. */
function isAside(before: Widget | undefined, after: Widget | undefined, { within }: Setting): boolean {
  if (within === 'table' || (within === 'bar' && after?.kind === 'button' && after.action !== undefined)) return true;
  if (before?.kind === 'button') return before.action !== undefined;
  return !within && (before?.kind === 'checkbox' || (before?.kind === 'text' && !before.level));
}

/** The children of a container, laid out as its role and its hints say. */
export function contentPart(container: WireContainer, outer: Setting): Part {
  const { align, gap = 'default', text, columns } = container.arrangement;
  const flow = flowOf(container);
  const setting: Setting = {
    ...outer,
    size: text ? Math.round(outer.theme.font.label * TEXT_SCALE[text]) : outer.size,
    align: flow !== 'column' ? 'start' : align && align !== 'between' ? align : outer.align,
    within: isBar(container) ? 'bar' : outer.within,
  };
  const space = (steps: number): number => Math.round(outer.theme.space(steps) * DENSITY[gap]);
  const children = flow === 'column' ? stacked(container.children) : container.children;
  const pushed = flow === 'row' ? firstPushed(container, setting) : -1;
  const parts = children.map((child, index): Part => {
    const isQuiet = flow === 'row' && isAside(children[index - 1], children[index + 1], setting);
    const part = widgetPart(
      child,
      { isInRow: flow === 'row', isQuiet },
      { ...setting, align: child.align ?? setting.align },
    );
    return { ...part, align: index === pushed ? 'end' : (child.align ?? part.align) };
  });
  if (flow === 'column' || !parts.length) return columnPart(parts, space(3), setting.align);
  if (flow === 'grid') return gridPart(parts, space(4), columns, setting);
  const isSpread = parts.some(({ role }) => role === 'surface' || role === 'stack' || role === 'choice');
  return rowPart(parts, space(isSpread ? 4 : container.role === 'line' ? 2 : 3), align ?? outer.align, setting);
}

function containerPart(container: WireContainer, outer: Setting): Part {
  const { role, title, arrangement, children } = container;
  const { theme, inks } = outer;
  const [first] = children;
  if (role === 'item') {
    // Only words take a bullet; a list of cards or checkboxes has marks enough.
    const lead = first?.kind === 'container' && first.role === 'line' ? first.children[0] : first;
    const isWords = !lead || lead.kind === 'text' || lead.kind === 'badge';
    if (isWords) return listItemPart(contentPart(container, { ...outer, align: 'start' }), title ?? [], outer);
    return first && children.length === 1 ? widgetPart(first, {}, outer) : contentPart(container, outer);
  }
  const isLayout = ['column', 'row', 'line', 'list'].includes(role);
  if (isLayout && !title && !arrangement.padding) return contentPart(container, outer);

  const id = outer.nextId(role);
  const content = contentPart(container, outer);
  const setting = { ...outer, align: arrangement.align === 'center' ? 'center' : outer.align } as const;
  const scale = DENSITY[arrangement.padding ?? 'default'];
  const framing = (x: number, y: number): { id: string; title?: typeof title; padding: { x: number; y: number } } => ({
    id,
    title,
    padding: { x: Math.round(theme.space(x) * scale), y: Math.round(theme.space(y) * scale) },
  });
  if (isLayout)
    return {
      ...framedPart(content, { ...framing(0, arrangement.padding ? 2 : 0), frame: () => [] }, setting),
      role: 'stack',
    };
  if (role === 'modal') return modalPart(content, framing(5, 5), setting);
  if (role === 'user-bubble' || role === 'agent-bubble')
    return bubblePart(content, role === 'user-bubble', framing(3.5, 2.5), setting);
  const frame = (box: Box): Item[] => [rect(box, { fill: inks.panel, stroke: inks.rule }, theme.radius)];
  return framedPart(content, { ...framing(4, role === 'card' ? 4 : 3), frame }, setting);
}

function cellParts({ rows, aligns, headed }: WireTable, outer: Setting): Part[][] {
  return rows.map((row, index) =>
    row.map((cell, column) => {
      const setting: Setting = { ...outer, within: 'table', align: aligns[column] ?? 'start' };
      if (!headed || index > 0 || cell.kind !== 'text')
        return widgetPart(cell, { isInRow: true, isQuiet: true }, setting);
      return textPart({ ...cell, level: 6 }, { ...setting, size: outer.theme.font.small }, outer.inks.muted);
    }),
  );
}

function widgetPart(
  widget: Widget,
  { isInRow = false, isQuiet = false }: { isInRow?: boolean; isQuiet?: boolean },
  setting: Setting,
): Part {
  switch (widget.kind) {
    case 'container':
      return containerPart(widget, setting);
    case 'text':
      return textPart(widget, setting);
    case 'button':
      return buttonPart(widget, isQuiet, setting);
    case 'input':
    case 'dropdown':
      return fieldPart(widget, setting);
    case 'badge':
      return badgePart(widget.label, setting);
    case 'image':
      return imagePart(widget, setting);
    case 'tabs':
      return tabsPart(widget, isInRow, setting);
    case 'table':
      return tablePart(widget, cellParts(widget, setting), setting);
    case 'code':
      return codePart(widget.text, setting);
    case 'divider':
      return dividerPart(isInRow, setting);
    default:
      return choicePart(widget, setting);
  }
}
