import { BoxIndex } from '../../layout/box-index.js';
import { type Box, grow } from '../../layout/geometry.js';
import type { GridDiagram, GridEdge, GridGroup } from '../../model/grid.js';
import { labelText } from '../../model/label.js';
import { drawConnector, drawLineLabel } from '../../scene/connector.js';
import { edgeHook, groupHook, type Item, icon, nodeHook, rect, textIn } from '../../scene/items.js';
import { groupSurface, type Look, linePen, surfaceLook } from '../../scene/look.js';
import { mix, type Paint } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { warnOfBlindRoutes } from '../blind-routes.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawBoard } from './board/index.js';
import { arrangeNested } from './nested-cells.js';
import { planOf, TITLE } from './plan.js';
import { arrangeShared } from './shared-cells.js';
import { type Layout, layOut } from './wiring.js';

/** What a group passes on to all that is drawn inside it. */
interface Setting {
  readonly theme: Theme;
  readonly hue: Hue;
  readonly ground: Paint;
}

/** On a shared grid, where groups are the structure, each has a hue. Nested blocks stay neutral. */
function groupLook(group: GridGroup, outside: Setting, hue: Hue | undefined): Look {
  const { theme, ground } = outside;
  const plain = groupSurface(theme);
  if (!hue) {
    const fill = ground === plain.fill ? theme.colors.background : plain.fill;
    return surfaceLook(theme, group.style, { ...plain, fill });
  }
  const fill = mix(theme.colors.background, hue.soft, 0.45);
  return surfaceLook(theme, group.style, {
    fill,
    stroke: mix(fill, hue.border, 0.55),
    ink: theme.inkOn(fill, hue.ink),
  });
}

function drawGroup(group: GridGroup, frame: Box, look: Look, layout: Layout, theme: Theme): Item {
  const [title, area] = [layout.plan.titles.get(group.id), layout.titleBoxes.get(group.id)];
  const items: Item[] = [rect(frame, look, group.style?.radius ?? theme.radius * 1.25)];
  if (title && area) {
    const iconBox = { x: area.x, y: area.y + (area.height - TITLE.icon) / 2, width: TITLE.icon, height: TITLE.icon };
    if (group.icon) items.push(icon(group.icon, iconBox, look.ink));
    items.push(
      textIn(title.block, { ...area, x: area.x + (group.icon ? TITLE.icon + TITLE.gap : 0) }, look.ink, 'left'),
    );
  }
  return groupHook(group.id, items, group);
}

function draw(diagram: GridDiagram, context: DrawContext): Item[] {
  if (diagram.cells === 'board') return drawBoard(diagram, context);
  const { theme, report } = context;
  const plan = planOf(diagram, theme);
  const isShared = diagram.cells === 'shared';
  const layout = layOut(plan, isShared ? arrangeShared : arrangeNested, theme);
  if ([...layout.routes.values()].some(({ isBlind }) => isBlind)) warnOfBlindRoutes(report);
  const page: Setting = { theme, hue: theme.hue(0), ground: theme.colors.background };
  const settings = new Map<string | undefined, Setting>();
  const grounds = new BoxIndex<Box & { readonly setting: Setting }>();
  const firstHue = diagram.nodes.some(({ parent }) => parent === undefined) ? 1 : 0;

  const groups = diagram.groups.flatMap((group, index) => {
    const [outside, frame] = [settings.get(group.parent) ?? page, layout.boxes.get(group.id)];
    if (!frame) return [];
    const hue = isShared ? theme.hue(firstHue + index) : undefined;
    const look = groupLook(group, outside, hue);
    const inside = group.style?.fill ? outside.theme.over(look.fill) : outside.theme;
    const setting = { theme: inside, hue: hue ?? outside.hue, ground: outside.theme.flatten(look.fill) };
    settings.set(group.id, group.style?.fill ? setting : { ...setting, ground: look.fill });
    grounds.add({ ...frame, setting });
    return [drawGroup(group, frame, look, layout, outside.theme)];
  });
  const nodes = diagram.nodes.flatMap((node) => {
    const [figure, box, setting] = [
      plan.figures.get(node.id),
      layout.boxes.get(node.id),
      settings.get(node.parent) ?? page,
    ];
    return figure && box ? [nodeHook(node.id, figure.draw(box, setting.hue, setting.theme), node)] : [];
  });

  const parents = new Map(diagram.nodes.map(({ id, parent }) => [id, parent]));
  const endId = ({ id, atGroup }: GridEdge['from']): string => (atGroup ? (parents.get(id) ?? id) : id);
  // Labelled edges come last, so that no line is drawn over a label.
  const routes = [...layout.routes].sort(([, a], [, b]) => Number(!!a.labelAt) - Number(!!b.labelAt));
  const edges = routes.map(([edge, { points, labelAt }]) => {
    const { from, to, line, style, fromHead, toHead } = edge;
    const items = drawConnector(points, { pen: linePen(theme, line, style), fromHead, toHead }, theme);
    const block = plan.labels.get(edge);
    if (block && labelAt) {
      const frames = grounds.within(grow({ ...labelAt, width: 0, height: 0 }, 1)).sort((a, b) => a.width - b.width);
      const { theme: inside, ground } = frames[0]?.setting ?? page;
      items.push(...drawLineLabel(block, labelAt, inside, { ground, color: style?.color }));
    }
    return edgeHook(endId(from), endId(to), items, edge);
  });
  return [...groups, ...nodes, ...edges];
}

function describe({ type, nodes, groups, edges, regions = [], notes = [] }: GridDiagram): string {
  const names = new Map([...nodes, ...groups].map(({ id, label }) => [id, mention(label) || id]));
  const shown = nodes.filter(({ label }) => labelText(label));
  const entries = [
    ...shown.map(({ id, parent }) => `${names.get(id)}${parent === undefined ? '' : `, in ${names.get(parent)}`}`),
    ...edges.map(
      ({ from, to, label }) => `${names.get(from.id)} to ${names.get(to.id)}${label ? `: ${labelText(label)}` : ''}`,
    ),
    ...regions.flatMap(({ label }) => (label.length ? `Region: ${labelText(label)}` : [])),
    ...notes.map(({ label }) => `Note: ${labelText(label)}`),
  ];
  const article = /^[aeiou]/.test(type) ? 'An' : 'A';
  return readOut(
    `${article} ${type} diagram of ${counted(nodes.length, 'node')} and ${counted(edges.length, 'edge')}`,
    entries,
  );
}

export const grid: DiagramKind<GridDiagram> = { kind: 'grid', draw, describe };
