import { type Box, centerOf, type Point } from '../layout/geometry.js';
import type { IconReference } from '../model/label.js';
import type { Decoration, Link } from '../model/style.js';
import type { TextBlock } from '../text/block.js';
import type { Paint } from '../theme/paint.js';
import { type Path, polyline } from './path.js';

/** How a shape is painted. What is absent is not drawn. */
export interface Pen {
  readonly fill?: Paint;
  readonly stroke?: Paint;
  /** 1 when absent. */
  readonly strokeWidth?: number;
  readonly dash?: readonly number[];
  /** Round ends instead of flat ones. */
  readonly round?: boolean;
}

export interface RectItem extends Pen {
  readonly kind: 'rect';
  readonly box: Box;
  readonly radius: number;
}

export interface EllipseItem extends Pen {
  readonly kind: 'ellipse';
  readonly box: Box;
}

export interface PathItem extends Pen {
  readonly kind: 'path';
  readonly path: Path;
}

export type ShapeItem = RectItem | EllipseItem | PathItem;

export type Align = 'left' | 'center' | 'right';

export interface TextItem {
  readonly kind: 'text';
  readonly block: TextBlock;
  /** The block's own box, before any rotation. */
  readonly box: Box;
  readonly align: Align;
  readonly fill: Paint;
  /** Degrees clockwise about the middle of `box`. */
  readonly rotate?: number;
}

export interface IconItem {
  readonly kind: 'icon';
  readonly icon: IconReference;
  readonly box: Box;
  readonly color: Paint;
}

export interface ImageItem {
  readonly kind: 'image';
  /** A relative path or a `data:` URL. */
  readonly href: string;
  readonly box: Box;
}

/** What a group of items stands for. Hooks are flat siblings: one never holds another. */
export type Hook =
  | { readonly role: 'node' | 'group'; readonly id: string }
  | { readonly role: 'edge'; readonly from: string; readonly to: string };

export interface GroupItem {
  readonly kind: 'group';
  readonly items: readonly Item[];
  readonly hook?: Hook;
  readonly classes?: readonly string[];
  readonly link?: Link;
  readonly tooltip?: string;
  readonly opacity?: number;
}

/** A positioned primitive. Later items paint over earlier ones. */
export type Item = ShapeItem | TextItem | IconItem | ImageItem | GroupItem;

export function rect(box: Box, pen: Pen, radius = 0): RectItem {
  return { kind: 'rect', box, radius, ...pen };
}

export function ellipse(box: Box, pen: Pen): EllipseItem {
  return { kind: 'ellipse', box, ...pen };
}

export function circle({ x, y }: Point, radius: number, pen: Pen): EllipseItem {
  return ellipse({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, pen);
}

export function path(steps: Path, pen: Pen): PathItem {
  return { kind: 'path', path: steps, ...pen };
}

export function line(from: Point, to: Point, pen: Pen): PathItem {
  return path(polyline([from, to]), pen);
}

export function icon(reference: IconReference, box: Box, color: Paint): IconItem {
  return { kind: 'icon', icon: reference, box, color };
}

const SHARE_BEFORE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 } as const;

/** Text whose left, centre or right, and whose top, middle or bottom, lies at `at`. */
export function textAt(
  block: TextBlock,
  at: Point,
  fill: Paint,
  align: Align = 'center',
  vertical: 'top' | 'middle' | 'bottom' = 'middle',
): TextItem {
  const { width, height } = block;
  const box = { x: at.x - width * SHARE_BEFORE[align], y: at.y - height * SHARE_BEFORE[vertical], width, height };
  return { kind: 'text', block, box, align, fill };
}

/** Text in the middle of `area`'s height, against its left or right side or centred. */
export function textIn(block: TextBlock, area: Box, fill: Paint, align: Align = 'center'): TextItem {
  return textAt(block, { x: area.x + area.width * SHARE_BEFORE[align], y: centerOf(area).y }, fill, align);
}

function hooked(hook: Hook, items: readonly Item[], { classes, link, tooltip, style }: Decoration): GroupItem {
  return { kind: 'group', hook, items, classes, link, tooltip, opacity: style?.opacity };
}

/** One box-like thing: its shape and its label. */
export function nodeHook(id: string, items: readonly Item[], decoration: Decoration = {}): GroupItem {
  return hooked({ role: 'node', id }, items, decoration);
}

/** A container's frame and title, without its children. */
export function groupHook(id: string, items: readonly Item[], decoration: Decoration = {}): GroupItem {
  return hooked({ role: 'group', id }, items, decoration);
}

/** One visible edge or message: its line first, then its heads and label. */
export function edgeHook(from: string, to: string, items: readonly Item[], decoration: Decoration = {}): GroupItem {
  return hooked({ role: 'edge', from, to }, items, decoration);
}
