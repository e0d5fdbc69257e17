import { check } from '../../src/index.js';
import { boundsOf } from '../../src/scene/bounds.js';
import type { EllipseItem, GroupItem } from '../../src/scene/items.js';
import type { Scene } from '../../src/scene/scene.js';
import { allItems, texts, wordsOf } from '../support/scene.js';

/** Mermaid source under front matter that holds `config`. */
export function configured(config: object, source: string) {
  return `---\nconfig: ${JSON.stringify(config)}\n---\n${source}`;
}

/** The bars or slices, which have tooltips, in painting order. */
export function marks(scene: Scene) {
  return allItems(scene.items).filter((item): item is GroupItem => item.kind === 'group' && Boolean(item.tooltip));
}

export function markBoxes(scene: Scene) {
  return marks(scene).map(({ items }) => boundsOf(items));
}

export function circles(scene: Scene) {
  return allItems(scene.items).filter((item): item is EllipseItem => item.kind === 'ellipse');
}

export function words(scene: Scene) {
  return texts(scene.items).map(wordsOf);
}

export function textOf(scene: Scene, wanted: string) {
  const found = texts(scene.items).find((item) => wordsOf(item) === wanted);
  if (!found) throw new Error(`No text "${wanted}".`);
  return found;
}

/** Each diagnostic as `line:column code`. */
export function problems(source: string) {
  return check(source).map(({ line, column, code }) => `${line}:${column} ${code}`);
}
