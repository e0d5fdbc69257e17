import type { IconGeometry, IconPack } from './pack.js';
import { sanitise } from './sanitise.js';

/** An element of an icon. Its name and attributes have passed the allow-list. */
export interface ArtworkNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly ArtworkNode[];
}

/** An icon, safe to write. */
export interface Artwork {
  readonly viewBox: string;
  readonly nodes: readonly ArtworkNode[];
  /** The elements and attributes that were left out. */
  readonly removed: readonly string[];
}

/** Iconify's size for an icon that gives none. */
const DEFAULT_SIDE = 16;
const MAX_ALIAS_CHAIN = 16;

function own<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** An icon's body, and its geometry from the alias asked for down to the pack's defaults. */
function follow(pack: IconPack, name: string): { body: string; layers: IconGeometry[] } | undefined {
  const layers: IconGeometry[] = [];
  for (let at = name; layers.length < MAX_ALIAS_CHAIN; ) {
    const icon = own(pack.icons, at);
    if (typeof icon?.body === 'string') return { body: icon.body, layers: [...layers, icon, pack] };
    const alias = own(pack.aliases, at);
    if (!alias) break;
    layers.push(alias);
    at = alias.parent;
  }
  return undefined;
}

/** The icon of this name in a pack, with its aliases followed and its turns and flips applied. */
export function artworkOf(pack: IconPack, name: string): Artwork | undefined {
  const found = follow(pack, name);
  if (!found) return undefined;
  const { body, layers } = found;
  const measure = (key: 'left' | 'top' | 'width' | 'height', fallback: number): number =>
    layers.map((layer) => layer[key]).find(Number.isFinite) ?? fallback;
  const [width, height] = [measure('width', DEFAULT_SIDE), measure('height', DEFAULT_SIDE)];
  const [left, top] = [measure('left', 0), measure('top', 0)];
  const sign = (key: 'hFlip' | 'vFlip'): number => (layers.filter((layer) => layer[key]).length % 2 ? -1 : 1);
  const turns = layers.reduce((sum, { rotate }) => sum + (Math.round(Number(rotate)) || 0), 0) & 3;

  const { nodes, removed } = sanitise(body);
  const attributes: Record<string, string> = {};
  // A drawing that names no colour would be black, and lost on a dark ground.
  if (!/\b(?:fill|stroke)\s*[=:]/.test(body)) attributes.fill = 'currentColor';
  const [across, down] = turns % 2 ? [height, width] : [width, height];
  const isMoved = turns !== 0 || sign('hFlip') < 0 || sign('vFlip') < 0;
  if (isMoved) {
    const turned = `rotate(${turns * 90}) scale(${sign('hFlip')} ${sign('vFlip')})`;
    attributes.transform = `translate(${across / 2} ${down / 2}) ${turned} translate(${-left - width / 2} ${-top - height / 2})`;
  }
  return {
    viewBox: `${isMoved ? '0 0' : `${left} ${top}`} ${across} ${down}`,
    nodes: Object.keys(attributes).length ? [{ name: 'g', attributes, children: nodes }] : nodes,
    removed,
  };
}
