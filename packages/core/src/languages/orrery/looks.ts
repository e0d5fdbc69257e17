import type { Head } from '../../model/base.js';
import { present } from '../../model/fields.js';
import { type Label, plainLabel } from '../../model/label.js';
import type { Backed } from '../../model/label-backing.js';
import type { Decoration, Style } from '../../model/style.js';
import type { Building, Directory, Entry } from './directory.js';
import type { Relation } from './elements.js';
import { isMonospace } from './literals.js';
import type { Attributes } from './schema.js';

export function strokeStyle({ color, width, dash }: Attributes = {}): Style {
  return present({ stroke: color, strokeWidth: width, dash });
}

function textStyle({ color, font_size, font_family, font_weight }: Attributes = {}): Style {
  const bold = font_weight && font_weight.text === 'bold';
  return present({ color, fontSize: font_size, bold, monospace: isMonospace(font_family) || undefined });
}

/** The look of a component, a relation, a note or an activation. */
export function lookOf({ fill_color, background_color, rounded, stroke, text }: Attributes): Decoration & Backed {
  const own = present({ fill: fill_color ?? background_color, radius: rounded });
  const { background_color: fill, color, padding } = text ?? {};
  const backing = fill ? present({ fill, color, padding }) : undefined;
  const lettering = textStyle(backing ? { ...text, color: undefined } : text);
  return present({ style: { ...own, ...strokeStyle(stroke), ...lettering }, backing });
}

/** What an edge and a message have in common. */
export interface Connection extends Decoration, Backed {
  readonly from: string;
  readonly to: string;
  readonly label: Label;
  readonly line: 'solid';
  readonly fromHead: Head;
  readonly toHead: Head;
}

/** A relation as it points, so `a <- b` is from `b`. Nothing if an end is not declared. */
export function connectionOf(
  { left, arrow, right, label, attributes }: Relation,
  scope: Entry | undefined,
  directory: Directory,
  building: Building,
): Connection | undefined {
  building.count('edges', arrow);
  const [from, to] = (arrow.text === '<-' ? [right, left] : [left, right]).map((end) =>
    directory.find(end, scope, 'a relation'),
  );
  if (!from || !to) return undefined;
  return {
    from: from.id,
    to: to.id,
    label: plainLabel(label),
    line: 'solid',
    fromHead: arrow.text === '<->' ? 'arrow' : 'none',
    toHead: arrow.text === '-' ? 'none' : 'arrow',
    ...lookOf(attributes),
  };
}
