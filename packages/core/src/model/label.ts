import type { Span } from '../source/span.js';
import type { Color } from './style.js';

/** How a stretch of text differs from the rest of its label. */
export interface Marks {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly code?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly script?: 'sub' | 'super';
  /** Size as a multiple of the label's own. */
  readonly scale?: number;
  readonly color?: Color;
  readonly href?: string;
}

export interface TextInline extends Marks {
  readonly kind: 'text';
  readonly text: string;
}

/** An icon by name, as `pack:name`. */
export interface IconReference {
  readonly name: string;
  /** Where it was named, for the warning when it is unknown. */
  readonly span?: Span;
}

export interface IconInline extends IconReference {
  readonly kind: 'icon';
}

export type Inline = TextInline | IconInline | { readonly kind: 'break' };

/** Rich text. An empty label shows nothing. */
export type Label = readonly Inline[];

/** A label that shows `text` exactly as it is; a line break in it breaks the line. */
export function plainLabel(text: string, marks: Marks = {}): Label {
  return text
    .split('\n')
    .flatMap((line, index): Inline[] => [
      ...(index > 0 ? [{ kind: 'break' } as const] : []),
      ...(line ? [{ kind: 'text', text: line, ...marks } as const] : []),
    ]);
}

/** The words of a label, with `lineBreak` between its lines. */
export function labelText(label: Label = [], lineBreak = ' '): string {
  const parts = label.map((inline) =>
    inline.kind === 'text' ? inline.text : inline.kind === 'break' ? lineBreak : '',
  );
  return parts.join('').trim();
}

function joinWith(labels: readonly (Label | undefined)[], separator: Label): Label {
  const shown = labels.filter((label): label is Label => Boolean(label?.length));
  return shown.flatMap((label, index) => (index ? [...separator, ...label] : label));
}

/** The labels that show something, one under the other. */
export function stackLabels(labels: readonly (Label | undefined)[]): Label {
  return joinWith(labels, [{ kind: 'break' }]);
}

/** The labels that show something, on one line. */
export function joinLabels(labels: readonly (Label | undefined)[], separator: string): Label {
  return joinWith(labels, plainLabel(separator));
}

/** The label after its icon, if it has one. */
export function withIcon(label: Label, icon: IconReference | undefined): Label {
  return icon ? [{ kind: 'icon', ...icon }, { kind: 'text', text: ' ' }, ...label] : label;
}

/** The label with `marks` over those of its own text. */
export function marked(label: Label | undefined, marks: Marks): Label {
  return (label ?? []).map((inline) => (inline.kind === 'text' ? { ...inline, ...marks } : inline));
}
