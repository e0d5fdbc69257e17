import type { CustomIcon } from '../model/custom-icon.js';
import { parseColor } from '../source/color-syntax.js';
import type { Artwork, ArtworkNode } from './artwork.js';
import type { IconFileReader } from './pack.js';
import { sanitise } from './sanitise.js';

/** Why there is no picture. `reason` ends a sentence that names the icon. */
export interface Refusal {
  readonly reason: string;
  readonly hint?: string;
}

const RASTER = /^data:image\/(?:png|jpeg|gif|webp|avif);base64,[A-Za-z\d+/]+={0,2}$/;
const SVG_DATA = /^data:image\/svg\+xml((?:;[\w=-]+)*),/;
/** The box of a raster, and of markup that gives none. */
const USUAL_SIDE = 24;
const MAX_SIDE = 1e9;
/** What the root element says of the document and not of the drawing. */
const ROOT_ONLY =
  /\s(?:viewBox|width|height|x|y|id|version|baseProfile|preserveAspectRatio|focusable)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const NEAR_WHITE = /^#(?:[ef][\da-f]){3}$/;

function decodeSvgData(url: string): string | undefined {
  const [prefix, parameters = ''] = SVG_DATA.exec(url) ?? [];
  if (!prefix) return undefined;
  const data = url.slice(prefix.length);
  try {
    return parameters.includes(';base64') ? atob(data) : decodeURIComponent(data);
  } catch {
    // Markup is often pasted in unescaped, with a bare "%" in it.
    return data.replace(/%[\da-f]{2}/gi, (code) => String.fromCharCode(Number.parseInt(code.slice(1), 16)));
  }
}

/** Paints every shape in the colour around it. White stays, since it is what shows the detail of a solid logo. */
function tint(node: ArtworkNode): ArtworkNode {
  if (node.name === 'mask') return node;
  const attributes = Object.entries(node.attributes).map(([key, value]) => {
    const isPaint = ['fill', 'stroke', 'color'].includes(key) && !/^(?:none|transparent)$/.test(value);
    return [key, isPaint && !NEAR_WHITE.test(parseColor(value) ?? '') ? 'currentColor' : value];
  });
  return { ...node, attributes: Object.fromEntries(attributes), children: node.children.map(tint) };
}

function viewBoxOf(root: string): number[] {
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1] ?? '';
  const box = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (box.length === 4 && box.every((number) => Math.abs(number) < MAX_SIDE) && box.slice(2).every((side) => side > 0))
    return box;
  const sides = ['width', 'height'].map((name) => Number(attribute(name).replace(/p[xt]$/, '')));
  return [0, 0, ...sides.map((side) => (side > 0 && side < MAX_SIDE ? side : USUAL_SIDE))];
}

function fromMarkup(markup: string, tinted: boolean): Artwork | undefined {
  const opening = /<svg(\s[^<>]*)?>/.exec(markup);
  const root = opening?.[1] ?? '';
  const body = opening ? markup.slice(opening.index + opening[0].length) : markup;
  // The root becomes a group, so that what it passes down to its shapes is kept and checked too.
  const { nodes, removed } = sanitise(`<g${root.replace(ROOT_ONLY, '')}>${body}`);
  if (!nodes[0]?.children.length) return undefined;
  const inked = [{ name: 'g', attributes: { fill: 'currentColor' }, children: tinted ? nodes.map(tint) : nodes }];
  return { viewBox: viewBoxOf(root).join(' '), nodes: inked, removed };
}

function fromRaster(href: string): Artwork {
  const side = String(USUAL_SIDE);
  const attributes = { href, width: side, height: side, preserveAspectRatio: 'xMidYMid slice' };
  return { viewBox: `0 0 ${side} ${side}`, nodes: [{ name: 'image', attributes, children: [] }], removed: [] };
}

function croppedToCircle(artwork: Artwork): Artwork {
  const [x = 0, y = 0, width = 0, height = 0] = artwork.viewBox.split(' ').map(Number);
  const attributes = { cx: `${x + width / 2}`, cy: `${y + height / 2}`, r: `${Math.min(width, height) / 2}` };
  const nodes: ArtworkNode[] = [
    { name: 'clipPath', attributes: { id: 'round-crop' }, children: [{ name: 'circle', attributes, children: [] }] },
    { name: 'g', attributes: { 'clip-path': 'url(#round-crop)' }, children: artwork.nodes },
  ];
  return { ...artwork, nodes };
}

function contentOf(source: string, readFile: IconFileReader | undefined): string | Refusal {
  if (source.startsWith('<') || source.startsWith('data:')) return source;
  if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(source)) {
    return { reason: 'is a URL, which is never fetched', hint: 'Save the picture in the project, and give its path.' };
  }
  if (!/[./\\]/.test(source)) {
    return {
      reason: 'is not one that the diagram defines',
      hint: `Write "tabler/${source.slice(0, 40)}" for a Tabler icon.`,
    };
  }
  if (!readFile)
    return {
      reason: 'is a file, and none is read here',
      hint: 'The plugins and the command read icon files; the core needs the option "readIconFile".',
    };
  try {
    return String(readFile(source)).trim();
  } catch (thrown) {
    return { reason: `could not be read: ${thrown instanceof Error ? thrown.message : thrown}` };
  }
}

/** The drawing of an author's own icon, safe to write. */
export function customArtwork(
  { source = '', tinted = false, round }: CustomIcon,
  readFile?: IconFileReader,
): Artwork | Refusal {
  const content = contentOf(source.trim(), readFile);
  if (typeof content !== 'string') return content;
  const artwork = RASTER.test(content) ? fromRaster(content) : fromMarkup(decodeSvgData(content) ?? content, tinted);
  if (!artwork)
    return { reason: 'holds no picture that can be drawn', hint: 'Use SVG shapes, PNG, JPEG, GIF, WebP or AVIF.' };
  return round ? croppedToCircle(artwork) : artwork;
}
