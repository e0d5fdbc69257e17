import { type GroupItem, type Hook, type Item, rect } from '../scene/items.js';
import type { Scene } from '../scene/scene.js';
import { isEmbeddableImage, isSafeLink } from '../source/link-target.js';
import { Definitions } from './definitions.js';
import { attribute, element, escapeXml } from './markup.js';
import { Stylesheet } from './stylesheet.js';
import { type Coat, coatsOf, type FinishContext } from './svg-finish.js';
import { type FindIcon, iconWriter } from './svg-icons.js';
import { writeShape } from './svg-shapes.js';
import { type TextContext, writeText } from './svg-text.js';

export interface SvgOptions {
  /** The root element's id, and the prefix of any id inside it. */
  readonly id?: string;
  readonly findIcon: FindIcon;
}

interface Context extends TextContext, FinishContext {
  /** The finish of the node that is being written. */
  readonly coats?: ReadonlyMap<Item, Coat>;
}

const FONT_STACK = 'Inter,Segoe UI,system-ui,Arial,sans-serif';

function hookAttributes(hook: Hook | undefined): string {
  if (!hook) return '';
  if (hook.role === 'edge') return attribute('data-from', hook.from) + attribute('data-to', hook.to);
  return attribute(hook.role === 'node' ? 'data-node' : 'data-group', hook.id);
}

function writeGroup(group: GroupItem, context: Context): string {
  const { hook, classes, link, tooltip, opacity } = group;
  const isLink = link !== undefined && !context.linked && isSafeLink(link.href);
  const coats = hook?.role === 'node' ? coatsOf(group.items, context) : context.coats;
  const inner = coats?.size || isLink ? { ...context, coats, linked: context.linked || isLink } : context;
  let content = writeItems(group.items, inner);
  if (isLink) {
    const rel = link.target === '_blank' ? 'noopener noreferrer' : undefined;
    content = element('a', { href: link.href, target: link.target, rel }, content);
  }
  if (tooltip) content = element('title', {}, escapeXml(tooltip)) + content;
  return element(
    'g',
    hookAttributes(hook) + attribute('class', classes?.join(' ') || undefined) + attribute('opacity', opacity),
    content,
  );
}

function writeItem(item: Item, context: Context): string {
  switch (item.kind) {
    case 'group':
      return writeGroup(item, context);
    case 'text':
      return writeText(item, context);
    case 'icon':
      return context.writeIcon(item);
    case 'image':
      return isEmbeddableImage(item.href) ? element('image', { ...item.box, href: item.href }) : '';
    default:
      return writeShape(item, context.sheet, context.coats?.get(item));
  }
}

function writeItems(items: readonly Item[], context: Context): string {
  return items.map((item) => writeItem(item, context)).join('');
}

function fontFamily(custom: string | undefined): string {
  const names = (custom ?? '').split(',').map((name) => name.replace(/[^\p{L}\p{N} _-]/gu, '').trim());
  const written = names.filter(Boolean).map((name) => (/(?:^| )\d/.test(name) ? `'${name}'` : name));
  return [...written, FONT_STACK].join(',');
}

/** The scene as one line of well-formed SVG. */
export function writeSvg(scene: Scene, { id, findIcon }: SvgOptions): string {
  const { width, height, theme } = scene;
  const sheet = new Stylesheet(theme.adaptive);
  const definitions = new Definitions(id);
  const writeIcon = iconWriter(findIcon, sheet, definitions);
  const ground = scene.grounded ? [rect({ x: 0, y: 0, width, height }, { fill: theme.colors.background })] : [];
  const context = { theme, sheet, definitions, rootSize: theme.font.label, linked: false, writeIcon };
  const body = writeItems([...ground, ...scene.items], context);
  const head =
    element('title', {}, escapeXml(scene.title)) +
    element('desc', {}, escapeXml(scene.description)) +
    element('style', {}, sheet.toString());
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    id,
    class: sheet.rootClass,
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: 'img',
    'font-family': fontFamily(theme.metrics.fontFamily),
    'font-size': theme.font.label,
    'text-rendering': 'geometricPrecision',
    'stroke-linejoin': 'round',
  };
  return element('svg', attributes, head + definitions.toString() + body);
}
