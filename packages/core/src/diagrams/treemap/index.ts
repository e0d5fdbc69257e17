import {
  type HierarchyNode,
  type HierarchyRectangularNode,
  hierarchy,
  treemap as tiling,
  treemapSquarify,
} from 'd3-hierarchy';
import { type Box, clamp, grow } from '../../layout/geometry.js';
import { labelText, plainLabel } from '../../model/label.js';
import type { TreemapDiagram, TreemapNode } from '../../model/treemap.js';
import { groupHook, type Item, nodeHook, rect, textIn } from '../../scene/items.js';
import { drawLegend, type LegendEntry } from '../../scene/legend.js';
import { type Look, surfaceLook } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';
import { seriesHue } from '../chart/paints.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { type Caption, drawCaption, fitCaption } from './captions.js';

const SIZE = { width: 640, height: 420, tilesBeforeGrowth: 12, leastGrowth: 0.8, largestGrowth: 2 };
const GAP = 3;
const SECTION_INSET = 4;
/** How much of its hue a tile has. */
const TILE_STRENGTH = 0.38;
/** Tiles aim to be this much wider than they are high, as their words are. */
const TILE_RATIO = 1.7;

type Tile = HierarchyRectangularNode<TreemapNode>;

function treeOf({ roots }: TreemapDiagram): HierarchyNode<TreemapNode> {
  const root: TreemapNode = { id: '', label: [], children: roots };
  return hierarchy(root, ({ children }) => children).sum(({ value, children }) => (children.length ? 0 : (value ?? 0)));
}

function boxOf({ x0, y0, x1, y1 }: Tile): Box {
  return { x: x0, y: y0, width: x1 - x0, height: y1 - y0 };
}

/** Makes squares in a narrowed box, then widens them again. */
function tileWide(parent: Tile, left: number, top: number, right: number, bottom: number): void {
  treemapSquarify.ratio(1)(parent, left / TILE_RATIO, top, right / TILE_RATIO, bottom);
  for (const child of parent.children ?? []) {
    child.x0 *= TILE_RATIO;
    child.x1 *= TILE_RATIO;
  }
}

/** Each branch at the first level that has several gets a hue, in the order written, and passes it down. */
function huesOf(tree: HierarchyNode<TreemapNode>, theme: Theme): Map<TreemapNode, Hue> {
  let fork = tree;
  while (fork.children?.length === 1 && fork.children[0]?.children) fork = fork.children[0];
  const hues = new Map<TreemapNode, Hue>();
  const branches = new Map(fork.children?.map((branch, index) => [branch, index]));
  tree.eachBefore((node) => {
    const tint = { hue: node.data.hue, color: node.data.style?.fill ?? node.data.color };
    const isOwn = branches.has(node) || tint.color || tint.hue;
    const inherited = (node.parent && hues.get(node.parent.data)) ?? theme.namedHue('gray');
    hues.set(node.data, isOwn ? seriesHue(theme, branches.get(node) ?? 0, tint) : inherited);
  });
  return hues;
}

function lookOf({ data, children }: Tile, hue: Hue, { borderWidth }: TreemapDiagram, theme: Theme): Look {
  const fill = children ? hue.soft : mix(theme.colors.background, theme.flatten(hue.solid), TILE_STRENGTH);
  const stroke = children ? mix(hue.soft, hue.border, 0.5) : hue.border;
  const look = surfaceLook(theme, data.style, { fill, stroke, ink: children ? hue.ink : theme.inkOn(fill) });
  const isOutlined = children || data.style?.stroke;
  return { ...look, strokeWidth: data.style?.strokeWidth ?? borderWidth ?? (isOutlined ? 1 : 0) };
}

function draw(diagram: TreemapDiagram, { theme }: DrawContext): Item[] {
  const tree = treeOf(diagram);
  const hues = huesOf(tree, theme);
  const growth = clamp(Math.sqrt(tree.leaves().length / SIZE.tilesBeforeGrowth), SIZE.leastGrowth, SIZE.largestGrowth);
  const map = {
    x: 0,
    y: 0,
    width: diagram.width ?? SIZE.width * growth,
    height: diagram.height ?? SIZE.height * growth,
  };
  const captions = new Map<Tile, Caption | undefined>();
  const captionOf = (tile: Tile): Caption | undefined => {
    if (!captions.has(tile)) captions.set(tile, fitCaption(tile.data, tile.value ?? 0, boxOf(tile), diagram, theme));
    return captions.get(tile);
  };
  const root = tiling<TreemapNode>()
    .tile(tileWide)
    .size([map.width, map.height])
    .paddingInner(({ height }) => diagram.gap ?? (height > 1 ? 2 * GAP : GAP))
    .paddingOuter(({ depth }) => (depth ? SECTION_INSET : 0))
    .paddingTop((tile) => (tile.depth ? (captionOf(tile)?.height ?? SECTION_INSET) : 0))(
    tree.sort((a, b) => (b.value ?? 0) - (a.value ?? 0)),
  );

  const items: Item[] = [];
  const key: LegendEntry[] = [];
  let numbered = 0;
  root.eachBefore((tile) => {
    if (!tile.depth) return;
    const { data } = tile;
    const box = boxOf(tile);
    const look = lookOf(tile, hues.get(data) ?? theme.hue(0), diagram, theme);
    const value = formatValue(tile.value ?? 0, diagram.valueFormat);
    const caption = tile.value ? captionOf(tile) : undefined;
    const words = caption ? drawCaption(caption, box, look.ink) : [];
    // Words that do not fit go to a key under the map, by a number where the tile can hold one.
    if (!caption) {
      const number = layoutText(String(numbered + 1), { size: theme.font.small - 2, bold: true });
      const isNumbered = !tile.children && number.width + 4 <= box.width && number.height <= box.height;
      if (isNumbered) words.push(textIn(number, box, look.ink));
      const label = [...(isNumbered ? plainLabel(`${++numbered}. `, { bold: true }) : []), ...data.label];
      key.push({ label, color: look.fill, stroke: look.stroke, details: diagram.valueText?.hidden ? [] : [value] });
    }
    if (!tile.value) return;
    const shape = rect(
      box,
      look.strokeWidth ? look : { fill: look.fill },
      data.style?.radius ?? (tile.children ? 6 : 3),
    );
    const decoration = { tooltip: `${labelText(data.label)}: ${value}`, ...data };
    items.push((tile.children ? groupHook : nodeHook)(data.id, [shape, ...words], decoration));
  });
  const margin = diagram.margin ? [rect(grow(map, diagram.margin), {})] : [];
  return [...margin, ...items, ...drawLegend(key, map, theme, { side: 'bottom' })];
}

function describe(diagram: TreemapDiagram): string {
  const entries: string[] = [];
  let tiles = 0;
  treeOf(diagram).eachBefore(({ data, parent, value = 0, children }) => {
    if (!parent) return;
    if (!children) tiles++;
    const place = parent.parent ? `, in ${mention(parent.data.label)}` : '';
    entries.push(`${labelText(data.label)}${place}: ${formatValue(value, diagram.valueFormat)}`);
  });
  return readOut(`A treemap of ${counted(tiles, 'tile')}`, entries);
}

export const treemap: DiagramKind<TreemapDiagram> = { kind: 'treemap', draw, describe };
