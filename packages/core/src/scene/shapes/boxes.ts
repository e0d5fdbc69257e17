import type { Shape } from '../../model/shape.js';
import { ellipsePath, type Path, roundedRectangle } from '../path.js';
import { at, closed, open, type ShapeDefinition } from './definition.js';

const RULE = 8;
const FOLD = 11;
const BAR = 16;
export const SHEET_OFFSET = 4;

export const COMPONENT_SIGN = 14;

/** UML's sign for a component, from its top left corner: a box with two tabs. */
export function componentSign(x: number, y: number): Path[] {
  const [left, right, bottom] = [x + 3, x + COMPONENT_SIGN, y + COMPONENT_SIGN];
  return [
    open(left, y + 3, left, y, right, y, right, bottom, left, bottom, left, y + 11),
    open(left, y + 6, left, y + 8),
    ...[3, 8].map((down) => roundedRectangle(at(x, y + down, 6, 3), 0)),
  ];
}

function box(corner: NonNullable<ShapeDefinition['corner']>, more: Partial<ShapeDefinition> = {}): ShapeDefinition {
  return { corner, outline: (w, h, radius) => roundedRectangle(at(0, 0, w, h), corner(h, radius)), ...more };
}

function ruled(
  insets: ReturnType<NonNullable<ShapeDefinition['insets']>>,
  details: ShapeDefinition['details'],
): ShapeDefinition {
  return box((_h, radius) => radius / 2, { insets: () => insets, details });
}

/** Rectangles, plain or with rules, folds and tabs. */
export const BOXES = {
  rectangle: box((_h, radius) => radius * 0.75),
  rounded: box((h, radius) => Math.min(h / 2, Math.max(6, radius * 1.6))),
  stadium: box((h) => h / 2, { insets: (h) => ({ left: h / 6, right: h / 6 }) }),
  text: box((_h, radius) => radius / 2, { paint: 'bare' }),
  subroutine: ruled({ left: RULE, right: RULE }, (w, h) => [open(RULE, 0, RULE, h), open(w - RULE, 0, w - RULE, h)]),
  'lined-rectangle': ruled({ left: RULE }, (_w, h) => [open(RULE, 0, RULE, h)]),
  'divided-rectangle': ruled({ top: RULE + 2 }, (w) => [open(0, RULE + 2, w, RULE + 2)]),
  'window-pane': ruled({ left: RULE, top: RULE }, (w, h) => [open(RULE, 0, RULE, h), open(0, RULE, w, RULE)]),
  'tagged-rectangle': ruled({ right: 2 }, (w, h) => [open(w - FOLD - 2, h, w, h - FOLD - 2)]),
  browser: ruled({ top: BAR }, (w) => [open(0, BAR, w, BAR), ...[7, 14, 21].map((x) => ellipsePath(at(x, 6, 4, 4)))]),
  console: ruled({ top: BAR - 4 }, () => [open(8, 6, 12, 9.5, 8, 13), open(15, 13, 21, 13)]),
  datastore: box(() => 0, { paint: 'open', details: (w, h) => [open(0, 0, w, 0), open(0, h, w, h)] }),
  note: {
    outline: (w, h) => closed(0, 0, w - FOLD, 0, w, FOLD, w, h, 0, h),
    details: (w) => [open(w - FOLD, 0, w - FOLD, FOLD, w, FOLD)],
  },
  component: ruled({ right: 12 }, (w) => componentSign(w - 20, 6)),
  cube: {
    insets: () => ({ top: RULE, right: RULE }),
    outline: (w, h) => closed(0, RULE, RULE, 0, w, 0, w, h - RULE, w - RULE, h, 0, h),
    details: (w, h) => [open(0, RULE, w - RULE, RULE, w - RULE, h), open(w - RULE, RULE, w - 1, 1)],
  },
  card: { outline: (w, h) => closed(FOLD, 0, w, 0, w, h, 0, h, 0, FOLD) },
  folder: {
    insets: () => ({ top: RULE }),
    outline: (w, h) => closed(0, 0, w * 0.36, 0, w * 0.36 + RULE, RULE, w, RULE, w, h, 0, h),
  },
  'stacked-rectangle': {
    insets: () => ({ top: 2 * SHEET_OFFSET, right: 2 * SHEET_OFFSET }),
    outline: (w, h, radius) =>
      roundedRectangle(at(0, 2 * SHEET_OFFSET, w - 2 * SHEET_OFFSET, h - 2 * SHEET_OFFSET), radius / 2),
    sheets: (w, h, radius) =>
      [2, 1].map((depth) => {
        const sheet = at(depth * SHEET_OFFSET, (2 - depth) * SHEET_OFFSET, w - 2 * SHEET_OFFSET, h - 2 * SHEET_OFFSET);
        return roundedRectangle(sheet, radius / 2);
      }),
  },
} satisfies Partial<Record<Shape, ShapeDefinition>>;
