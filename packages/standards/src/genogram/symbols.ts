import {
  circle,
  grow,
  type Item,
  layoutText,
  line,
  type Paint,
  type Pen,
  type Point,
  path,
  polar,
  polygon,
  rect,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import type { Person, Region, Sex } from './model.js';

/** Half the side of a square, at the usual font size. */
const RADIUS = 20;
const DIAMOND_REACH = 1.2;
const INDEX_GAP = 4;
const SCALES: Readonly<Record<string, number>> = { stillborn: 0.55, miscarriage: 0.3, abortion: 0.35, pregnancy: 0.8 };
/** The part of a symbol that each region fills, in degrees clockwise from the top. */
const SECTORS: Readonly<Record<Region, readonly [number, number]>> = {
  full: [0, 360],
  'half-left': [180, 360],
  'half-right': [0, 180],
  'half-top': [270, 450],
  'half-bottom': [90, 270],
  'quad-tl': [270, 360],
  'quad-tr': [0, 90],
  'quad-bl': [180, 270],
  'quad-br': [90, 180],
};

function sizeOf({ status }: Person, theme: Theme): number {
  return RADIUS * Math.max(1, theme.font.label / 14) * (SCALES[status ?? ''] ?? 1);
}

/** From the middle of a person's symbol to its top. */
export function radiusOf(person: Person, theme: Theme): number {
  const isDiamond =
    person.sex === 'unknown' && (person.status === undefined || /deceased|stillborn/.test(person.status));
  return (sizeOf(person, theme) + (person.index ? INDEX_GAP : 0)) * (isDiamond ? DIAMOND_REACH : 1);
}

/** The point of a symbol's outline at so many degrees clockwise from the top. */
function onOutline(sex: Sex, center: Point, size: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  const [across, down] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
  const reach = { male: 1 / Math.max(across, down), female: 1, unknown: DIAMOND_REACH / (across + down) };
  return polar(center, size * reach[sex], angle);
}

function outline(sex: Sex, center: Point, size: number, pen: Pen): Item {
  if (sex === 'male') return rect(grow({ ...center, width: 0, height: 0 }, size), pen);
  if (sex === 'female') return circle(center, size, pen);
  return path(polygon([0, 90, 180, 270].map((degrees) => onOutline(sex, center, size, degrees))), pen);
}

/** Conditions that name no region share the symbol: one takes the left half, more take equal parts. */
function drawConditions(
  { sex, conditions }: Person,
  center: Point,
  size: number,
  fillOf: (name: string) => Paint,
): Item[] {
  const share = 360 / Math.max(2, conditions.length);
  return conditions.map(({ name, region }, index) => {
    const [from, to] = region ? SECTORS[region] : [360 - (index + 1) * share, 360 - index * share];
    const step = sex === 'female' ? 9 : 45;
    const angles = [from];
    for (let degrees = (Math.floor(from / step) + 1) * step; degrees < to; degrees += step) angles.push(degrees);
    const rim = [...angles, to].map((degrees) => onOutline(sex, center, size, degrees));
    return path(polygon([center, ...rim]), { fill: fillOf(name) });
  });
}

/** The X of a death, which leaves `clear` pixels round the middle for the age. */
function cross(sex: Sex, center: Point, size: number, clear: number, pen: Pen): Item[] {
  const corner = (degrees: number): Point => onOutline(sex, center, size, degrees);
  if (!clear) return [45, 135].map((degrees) => line(corner(degrees), corner(degrees + 180), pen));
  return [45, 135, 225, 315].map((degrees) =>
    line(corner(degrees), polar(center, clear, (degrees * Math.PI) / 180), pen),
  );
}

/** McGoldrick's symbol for a person. */
export function drawSymbol(person: Person, center: Point, fillOf: (condition: string) => Paint, theme: Theme): Item[] {
  const { sex, status, age } = person;
  const { colors } = theme;
  const size = sizeOf(person, theme);
  const pen = { stroke: person.index ? colors.accent : colors.text, strokeWidth: 1.5 };
  if (status === 'miscarriage') return [circle(center, size, { fill: pen.stroke })];
  if (status === 'abortion') return cross('male', center, size, 0, pen);
  if (status === 'pregnancy') {
    const corners = [0, 135, 225].map((degrees) => onOutline('male', center, size, degrees));
    return [path(polygon(corners), { ...pen, fill: colors.surface })];
  }
  const ageText = layoutText(age === undefined ? '' : String(age), { size: theme.font.small });
  const fills = drawConditions(person, center, size, fillOf);
  return [
    ...(person.index ? [outline(sex, center, size + INDEX_GAP, pen)] : []),
    outline(sex, center, size, { ...pen, fill: colors.surface }),
    ...(fills.length ? [...fills, outline(sex, center, size, pen)] : []),
    ...(status
      ? cross(sex, center, size, ageText.width ? size * 0.58 : 0, { ...pen, strokeWidth: theme.stroke.line })
      : []),
    textAt(ageText, center, colors.surfaceText),
  ];
}
