import type { GraphNode } from '../../model/graph.js';
import type { Style } from '../../model/style.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { parseLength } from '../styling/css.js';
import { eatString } from '../syntax/phrases.js';
import { hexColor, readBraces, readId, readShape } from './tokens.js';

const PROPERTIES = ['fill', 'stroke', 'stroke-width'];
/** What the format draws in place of a colour that is not hex. */
const FALLBACK_GRAY = '#888888';
const MAX_STROKE_WIDTH = 32;

function readProperty(scanner: Scanner): Style {
  const { report } = scanner;
  const name = scanner.expect(/[A-Za-z][\w-]*/y, 'a property or "}"');
  scanner.skipSpaces();
  scanner.expect(':', `":" after ${quoted(name.text)}`);
  scanner.skipSpaces();
  const value = eatString(scanner) ?? scanner.expect(/[^\s;,}]+/y, 'a value');
  scanner.eat(/[;,]/y);
  if (!PROPERTIES.includes(name.text)) {
    const hint = didYouMean(name.text, PROPERTIES) ?? `Glypho draws ${PROPERTIES.join(', ')}.`;
    report.warn('no-effect', `The property ${quoted(name.text)} has no effect.`, name, hint);
    return {};
  }
  if (name.text === 'stroke-width') {
    const strokeWidth = parseLength(value.text, 0, MAX_STROKE_WIDTH);
    if (strokeWidth !== undefined) return { strokeWidth };
    report.warn('bad-value', `${quoted(value.text)} is not a width in pixels; it is ignored.`, value);
    return {};
  }
  const color = hexColor(value.text);
  if (!color) report.warn('bad-color', `${quoted(value.text)} is not a hex colour, so grey is drawn.`, value);
  return { [name.text]: color ?? FALLBACK_GRAY };
}

/** The `$` rules of a diagram, by selector: `:` and a shape's full name, `.class` or `#id`. */
export class StyleRules {
  private readonly rules = new Map<string, { style: Style; order: number; selector: Slice }>();
  private readonly used = new Set<string>();
  private count = 0;

  /** Reads a rule, after its `$`. */
  read(scanner: Scanner): void {
    const sign = scanner.expect(/[:.#]/y, 'a selector', 'Write $:shape, $.class or $#id.');
    const key = sign.text + (sign.text === ':' ? readShape(scanner) : readId(scanner, 'a name').text);
    const selector = scanner.since(sign.start);
    const style = { ...this.rules.get(key)?.style };
    readBraces(scanner, () => Object.assign(style, readProperty(scanner)));
    this.rules.set(key, { style, selector, order: this.count++ });
  }

  /** The more specific wins: the shape's rule, its classes' rules, the node's own colour, then the rule for its id. */
  styleOf({ id, shape = 'rectangle', classes = [], style: own }: GraphNode): Style | undefined {
    const classKeys = classes.map((name) => `.${name}`);
    for (const key of [...classKeys, `#${id}`]) this.used.add(key);
    const ofClasses = classKeys.flatMap((key) => this.rules.get(key) ?? []).sort((a, b) => a.order - b.order);
    const layers = [this.rules.get(`:${shape}`), ...ofClasses, { style: own }, this.rules.get(`#${id}`)];
    const style: Style = {};
    for (const layer of layers) Object.assign(style, layer?.style);
    return Object.keys(style).length ? style : undefined;
  }

  warnUnused(report: Reporter): void {
    for (const [key, { selector }] of this.rules) {
      if (key.startsWith(':') || this.used.has(key)) continue;
      report.warn('no-effect', `No node matches ${quoted(selector.text)}.`, selector);
    }
  }
}
