import { alphaOf } from '../theme/color.js';
import type { Paint } from '../theme/paint.js';
import { type Attributes, attributeList } from './markup.js';

export type PaintProperty = 'fill' | 'stroke' | 'color' | 'stop-color';

const ROOT_CLASS = 'inkfence-svg';
const ADAPTIVE_CLASS = 'inkfence-auto';
const OPACITY_ATTRIBUTES = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  color: 'opacity',
  'stop-color': 'stop-opacity',
};

/** Keeps a page's inherited typography from changing the width of a label, and Inter from drawing `0x0` as `0×0`. */
const TYPOGRAPHY = `.${ROOT_CLASS}{letter-spacing:0;word-spacing:0;text-transform:none;font-style:normal;font-weight:400;font-variant:no-contextual;font-feature-settings:normal;direction:ltr}`;
/** A file on its own follows its viewer. In a page, the site's toggle beats the inherited `color-scheme`. */
const MODES =
  `.${ADAPTIVE_CLASS}:root{color-scheme:light dark}` +
  `:is(.light,[data-theme=light]) .${ADAPTIVE_CLASS}{color-scheme:light}` +
  `:is(.dark,[data-theme=dark]) .${ADAPTIVE_CLASS}{color-scheme:dark}`;

/** A short name that depends on `text` alone (FNV-1a). */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * The rules that one picture uses. A class is named after its rule's content, so pictures of
 * different themes share a page without one restyling another.
 */
export class Stylesheet {
  private readonly classes = new Map<string, string>();
  private readonly written = new Map<Paint | undefined, Map<Paint | undefined, string>>();

  constructor(private readonly adaptive: boolean) {}

  get rootClass(): string {
    return this.adaptive ? `${ROOT_CLASS} ${ADAPTIVE_CLASS}` : ROOT_CLASS;
  }

  /** Light colours as presentation attributes, and a class for those that follow the page. */
  paint(paints: Readonly<Partial<Record<PaintProperty, Paint>>>): Attributes {
    const attributes: Record<string, string | number> = {};
    const declarations: string[] = [];
    for (const property of Object.keys(paints) as PaintProperty[]) {
      const paint = paints[property];
      if (!paint) continue;
      const [light, dark] = [paint.light.slice(0, 7), paint.dark.slice(0, 7)];
      const alpha = alphaOf(paint.light);
      attributes[property] = alpha === 0 && property !== 'stop-color' ? 'none' : light;
      if (alpha < 1 && attributes[property] !== 'none') attributes[OPACITY_ATTRIBUTES[property]] = alpha;
      if (!this.adaptive || attributes[property] === 'none' || (light === dark && !paint.variable)) continue;
      const pair = light === dark ? light : `light-dark(${light},${dark})`;
      declarations.push(`${property}:${paint.variable ? `var(--inkfence-${paint.variable},${pair})` : pair}`);
    }
    if (declarations.length) attributes.class = this.classFor(declarations.join(';'));
    return attributes;
  }

  /** The attributes of a fill and a stroke as markup. A picture has few pairs, so each is worked out once. */
  fillAndStroke(fill: Paint | undefined, stroke?: Paint): string {
    const byStroke = this.written.get(fill) ?? new Map<Paint | undefined, string>();
    let markup = byStroke.get(stroke);
    if (markup === undefined) {
      markup = attributeList({ fill: 'none', ...this.paint({ fill, stroke }) });
      this.written.set(fill, byStroke.set(stroke, markup));
    }
    return markup;
  }

  /** The text of the `<style>` element. Renderers that know no `light-dark()` skip all of it. */
  toString(): string {
    const rules = [...this.classes].map(([body, name]) => `.${name}{${body}}`).join('');
    return `@supports (color:light-dark(red,red)){${TYPOGRAPHY}${this.adaptive ? MODES : ''}${rules}}`;
  }

  private classFor(body: string): string {
    // Colours are checked where they are read; this keeps a slip there from reaching a page's CSS.
    if (!/^[\w#(),:;-]+$/.test(body)) throw new RangeError('A colour is not valid.');
    const name = this.classes.get(body) ?? `ik-${shortHash(body)}`;
    this.classes.set(body, name);
    return name;
  }
}
