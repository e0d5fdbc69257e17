import type { ArtworkNode } from './artwork.js';

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

const ELEMENTS = words(`g path circle ellipse rect line polyline polygon defs use linearGradient radialGradient stop
  clipPath mask pattern filter feBlend feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge
  feMergeNode feMorphology feOffset`);
const ATTRIBUTES = words(`id href d points x y x1 y1 x2 y2 cx cy r rx ry fx fy width height viewBox transform pathLength
  color opacity fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order vector-effect display visibility clip-path clip-rule
  clipPathUnits mask mask-type maskUnits maskContentUnits offset stop-color stop-opacity gradientUnits gradientTransform
  spreadMethod patternUnits patternContentUnits patternTransform filter filterUnits primitiveUnits
  color-interpolation-filters flood-color flood-opacity in in2 result mode type values operator k1 k2 k3 k4 dx dy
  stdDeviation radius`);
/** What draws nothing, and so is not missed. */
const UNSEEN = /^(?:title|desc|metadata|class|role|overflow|shape-rendering|enable-background|xml.*|(?:data|aria)-.*)$/;

const TAG = /<(\/?)([a-zA-Z][\w:-]{0,40})(\s[^<>]*)?\/?>/g;
const ATTRIBUTE = /\s([\w:-]{1,40})\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LOCAL_URL = /^url\((['"]?)#([\w.:-]+)\1\)$/;
const FUNCTION = /\b(?:rgba?|hsla?|matrix|translate|scale|rotate|skew[XY]) ?\(/g;
const MAX_DEPTH = 32;

/** The value if it is numbers, words, a known function or a reference inside the icon. */
function safeValue(name: string, written: string): string | undefined {
  const value = written.trim().replace(/\s+/g, ' ');
  if (name === 'href') return /^#[\w.:-]+$/.test(value) ? value : undefined;
  if (name === 'id') return /^[\w.:-]+$/.test(value) ? value : undefined;
  const target = LOCAL_URL.exec(value)?.[2];
  if (target) return `url(#${target})`;
  if (/NaN|Infinity/.test(value)) return undefined;
  return /^[\w #%),.+-]*$/.test(value.replace(FUNCTION, '')) ? value : undefined;
}

/** Attributes, and the declarations of a `style` as attributes, since no CSS is kept. */
function readAttributes(written: string, removed: Set<string>): Record<string, string> {
  const pairs = [...written.matchAll(ATTRIBUTE)].map(([, name = '', double, single]) => [name, double ?? single ?? '']);
  const declarations = pairs.flatMap(([name, value = '']) => (name === 'style' ? value.split(';') : []));
  const attributes: Record<string, string> = {};
  for (const [key = '', ...rest] of [...pairs, ...declarations.map((declaration) => declaration.split(':'))]) {
    const name = key.trim().replace(/^xlink:/, '');
    const value = ATTRIBUTES.has(name) ? safeValue(name, rest.join(':')) : undefined;
    if (value !== undefined) attributes[name] = value;
    else if (name && name !== 'style' && !UNSEEN.test(name)) removed.add(name);
  }
  return attributes;
}

/**
 * Rebuilds an icon's markup from an allow-list: shapes, gradients, masks and filters. No text, script,
 * style, link or request gets through, because nothing of the input is copied unchecked.
 */
export function sanitise(body: string): { nodes: ArtworkNode[]; removed: string[] } {
  const nodes: ArtworkNode[] = [];
  const removed = new Set<string>();
  const open: ArtworkNode[][] = [];
  for (const [tag, closing, name = '', attributes = ''] of body.replace(/<!--.*?(?:-->|$)/gs, '').matchAll(TAG)) {
    if (closing) {
      open.pop();
      continue;
    }
    // The children of an element that is left out are collected too, but nothing holds them.
    const children: ArtworkNode[] = [];
    if (ELEMENTS.has(name) && open.length < MAX_DEPTH) {
      (open.at(-1) ?? nodes).push({ name, attributes: readAttributes(attributes, removed), children });
    } else if (!UNSEEN.test(name)) {
      removed.add(`<${name}>`);
    }
    if (!tag.endsWith('/>')) open.push(children);
  }
  return { nodes, removed: [...removed] };
}
