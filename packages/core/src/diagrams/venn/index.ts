import { distance, grow, type Point } from '../../layout/geometry.js';
import { labelText } from '../../model/label.js';
import type { VennDiagram, VennRegion } from '../../model/venn.js';
import { circle, groupHook, type Item, path } from '../../scene/items.js';
import { linePaint } from '../../scene/look.js';
import { composite } from '../../theme/color.js';
import { fade, fixedPaint, type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { seriesHue } from '../chart/paints.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawCallouts } from './callouts.js';
import { drawCaption } from './captions.js';
import { type Circle, circlesOf } from './circles.js';
import { chooseScale, extentOf, type Part, partsOf, placeCaptions } from './placing.js';
import { roomiestSpot, sharedOutline } from './regions.js';

/** Every pair of sets constrains the layout, and no reader can follow more circles. */
const MAX_SETS = 24;
const FILL_OPACITY = { set: 0.18, overlap: 0.5 };

/** A see-through fill over what the circles share. */
interface Wash {
  readonly circles: readonly Circle[];
  readonly fill: Paint;
}

function scaled({ x, y, radius }: Circle, scale: number): Circle {
  return { x: x * scale, y: y * scale, radius: radius * scale };
}

function groundAt(at: Point, washes: readonly Wash[], theme: Theme): Paint {
  const over = washes.filter(({ circles }) => circles.every((one) => distance(one, at) <= one.radius));
  return paintBy((mode) =>
    over.reduce((under, { fill }) => composite(fill[mode], under), theme.colors.background[mode]),
  );
}

function draw(diagram: VennDiagram, { theme, report }: DrawContext): Item[] {
  if (diagram.sets.length > MAX_SETS) report.fail('limit', `A Venn diagram can have at most ${MAX_SETS} sets.`);
  const unit = circlesOf(diagram);
  const parts = partsOf(diagram, unit, theme);
  const scale = chooseScale(diagram, unit, parts);
  const hues = new Map(
    diagram.sets.map((set, index) => [
      set.id,
      seriesHue(theme, index, { ...set, color: set.style?.fill ?? set.color }),
    ]),
  );
  const inkOf = ({ ids: [id = '', other] }: Part): Paint =>
    (other === undefined && hues.get(id)?.ink) || theme.colors.text;

  const washes: Wash[] = [];
  const shapes = parts.map(({ region: { style = {} }, ids: [id = '', other], zone }): Item[] => {
    const circles = zone.inside.map((one) => scaled(one, scale));
    const isSet = other === undefined;
    const color = isSet ? hues.get(id)?.solid : style.fill ? fixedPaint(style.fill) : undefined;
    const fill = color && fade(color, style.fillOpacity ?? FILL_OPACITY[isSet ? 'set' : 'overlap']);
    const stroke = style.stroke ? linePaint(style.stroke, theme) : isSet ? color : undefined;
    if (fill) washes.push({ circles, fill });
    const pen = { fill, stroke, strokeWidth: style.strokeWidth ?? 1.5, dash: style.dash };
    if (isSet) return circles.map((one) => groupHook(id, [circle(one, one.radius, pen)], { style }));
    return fill || stroke ? [path(sharedOutline(circles), pen)] : [];
  });

  const placements = placeCaptions(parts, scale);
  const misfits = placements.filter(({ fits }) => !fits);
  for (const { part } of misfits) {
    if (roomiestSpot({ ...part.zone, outside: [] }, { width: 0, height: 0 }).clearance > 0) continue;
    report.warn('crowded', `The circles of ${part.ids.join(', ')} cannot be made to overlap.`);
  }
  return [
    ...shapes.flat(),
    ...placements
      .filter(({ fits }) => fits)
      .flatMap(({ part, caption, at }) => drawCaption(caption, at, inkOf(part), groundAt(at, washes, theme), theme)),
    ...drawCallouts(placements, grow(extentOf(unit.map((one) => scaled(one, scale))), 1), inkOf, theme),
  ];
}

function describe({ sets, overlaps }: VennDiagram): string {
  const names = new Map(sets.map(({ id, label }) => [id, mention(label) || id]));
  const sentence = (subject: string, words: readonly string[]): string => {
    const said = words.filter(Boolean).join(', ');
    return said ? `${subject}: ${said}` : subject;
  };
  const itemsOf = ({ items = [] }: VennRegion): string[] => items.map(({ label }) => labelText(label));
  return readOut(`A Venn diagram of ${counted(sets.length, 'set')}`, [
    ...sets.map((set) => sentence(names.get(set.id) ?? '', itemsOf(set))),
    ...overlaps.map((overlap) => {
      const subject = `${overlap.sets.map((id) => names.get(id)).join(' and ')} overlap`;
      return sentence(subject, [labelText(overlap.label), ...itemsOf(overlap)]);
    }),
  ]);
}

export const venn: DiagramKind<VennDiagram> = { kind: 'venn', draw, describe };
