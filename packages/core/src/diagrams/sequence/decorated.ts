import type { Decoration } from '../../model/style.js';
import type { GroupItem, Item } from '../../scene/items.js';

/** A note, frame or bar. It has no id to be hooked by, but carries its author's classes, link and tooltip. */
export function decorated(items: readonly Item[], { classes, link, tooltip, style }: Decoration): GroupItem {
  return { kind: 'group', items, classes, link, tooltip, opacity: style?.opacity };
}
