import { STYLE_KEYWORDS } from './keywords.js';
import { SHAPES } from './shapes.js';

const LONGEST_LINE = 500;
/**
 * A first line in D2: a key, and then a value, a map or a connection. Other languages open with two words or a
 * bracket.
 */
const OPENING = /^(?:[\p{L}\p{N}_.*-]+|"[^"]*") *(?:[:{;]|<-|->|--|$)|^[\p{L}\p{N}_ ]+: *\{$/u;
/** Lines that only another language has. */
const FOREIGN =
  /^(?:[[@]|%%|:::|(?:diagram|wireframe|dag) *:|(?:node|edge|group|icon|region) [\w:]+ *[[@"]|(?:di)?graph\b[^:]*$)/i;
/** Mermaid's keywords, which can stand alone on a first line as a key can. */
const LONE_WORD = /^[\w-]+ *;?$/;
const PROPERTY =
  /(?:^|[.{;] *)(shape|direction|style\.[\w-]+|(?:source|target)-arrowhead[\w.]*|vars|classes) *: *([\w{"'*-]+)[^,]*$/;

function isOwnProperty(line: string): boolean {
  const [, key = '', value = ''] = PROPERTY.exec(line) ?? [];
  if (key === 'shape') return Object.hasOwn(SHAPES, value);
  if (key === 'direction') return ['up', 'down', 'left', 'right'].includes(value);
  if (key.startsWith('style.')) return STYLE_KEYWORDS.includes(key.slice('style.'.length));
  return key.includes('arrowhead') || value === '{';
}

/** D2 has no header, and `a -> b` is in many languages, so only text that sets one of its own properties is claimed. */
export function detect(text: string): boolean {
  const lines = text
    .split('\n')
    .map((line) => line.trim().slice(0, LONGEST_LINE))
    .filter((line) => line && !line.startsWith('#'));
  const [first = ''] = lines;
  if (!OPENING.test(first) || LONE_WORD.test(first) || lines.some((line) => FOREIGN.test(line))) return false;
  return lines.some(isOwnProperty);
}
