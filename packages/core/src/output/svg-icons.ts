import type { Artwork, ArtworkNode } from '../icons/artwork.js';
import { grow } from '../layout/geometry.js';
import type { IconReference } from '../model/label.js';
import { type IconItem, rect } from '../scene/items.js';
import type { Definitions } from './definitions.js';
import { element } from './markup.js';
import type { Stylesheet } from './stylesheet.js';
import { writeShape } from './svg-shapes.js';

/** Finds the drawing of an icon. Where there is none, it has told the author. */
export type FindIcon = (icon: IconReference) => Artwork | undefined;

/** The ids inside an icon are put under its own, so that they cannot meet another's. */
function writeNodes(nodes: readonly ArtworkNode[], scope: string): string {
  const written = nodes.map(({ name, attributes, children }) => {
    const scoped = Object.entries(attributes).map(([key, value]) => [
      key,
      key === 'id' ? `${scope}-${value}` : value.replace(key === 'href' ? /^#/ : /^url\(#/, `$&${scope}-`),
    ]);
    return element(name, Object.fromEntries(scoped), children.length ? writeNodes(children, scope) : undefined);
  });
  return written.join('');
}

/** Writes each icon once, as a symbol, and a reference to it wherever it stands. */
export function iconWriter(
  findIcon: FindIcon,
  sheet: Stylesheet,
  definitions: Definitions,
): (item: IconItem) => string {
  const ids = new Map<Artwork, string>();
  return ({ icon, box, color }) => {
    const artwork = findIcon(icon);
    if (!artwork) {
      const placeholder = grow(box, -box.width / 8);
      return writeShape(rect(placeholder, { stroke: color, dash: [2, 2] }, placeholder.width / 4), sheet);
    }
    const symbol = (id: string): string =>
      element('symbol', { id, viewBox: artwork.viewBox }, writeNodes(artwork.nodes, id));
    const id = ids.get(artwork) ?? definitions.define(symbol);
    ids.set(artwork, id);
    return element('use', { href: `#${id}`, ...box, ...sheet.paint({ color }) });
  };
}
