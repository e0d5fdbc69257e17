import { type Box, clamp, largest, total } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import type { WireContainer, WireframeDiagram } from '../../model/wireframe.js';
import { circle, groupHook, type Item, line, path, rect, textIn } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import { lineHeight } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { drawAt, flexibleText, inksOf, type Part, type Placed, type Setting } from './part.js';
import { framedPart } from './surfaces.js';
import { contentPart, DENSITY, isBar, stacked } from './widgets.js';

/** The width of a screen in ems, unless its content cannot be that narrow. */
const WIDTH = { least: 30, most: 62 };
const DOTS = [0, 1, 2];

/** A strip that runs from edge to edge of the window. */
interface Band {
  readonly part: Part;
  readonly tinted: boolean;
}

function titleBar(name: Label, { theme, inks }: Setting): Band {
  const { small } = theme.font;
  const [margin, step] = [theme.space(5), small + 2];
  const text = flexibleText(name, { size: small, bold: true }, 2 * (margin + DOTS.length * step + small));
  const place = (width: number): Placed => {
    const { block } = text.wrap(width);
    const draw = (box: Box): Item[] => [
      ...DOTS.map((index) =>
        circle({ x: box.x + margin + small / 3 + index * step, y: box.y + box.height / 2 }, small / 3, {
          fill: inks.outline,
        }),
      ),
      textIn(block, box, inks.muted),
    ];
    return { width, height: Math.max(block.height, lineHeight(small)) + theme.space(4), draw };
  };
  return { tinted: true, part: { role: 'other', min: text.min, ideal: text.ideal, place } };
}

function band(container: WireContainer, tinted: boolean, setting: Setting): Band {
  const { theme } = setting;
  const scale = DENSITY[container.arrangement.padding ?? 'default'];
  const padding = { x: theme.space(5), y: Math.round(theme.space(isBar(container) ? 3 : 5) * scale) };
  const id = setting.nextId(container.role === 'column' ? 'body' : container.role);
  const framing = { id, padding, title: container.title, frame: (box: Box): Item[] => [rect(box, {})] };
  return { tinted, part: framedPart(contentPart(container, setting), framing, setting) };
}

/** A header that opens the screen and a footer that ends it become bands of their own. */
function bandsOf({ name, screen }: WireframeDiagram, setting: Setting): Band[] {
  const children = stacked(screen.children);
  const [first, last] = [children[0], children.at(-1)];
  const header = isBar(first, 'header') ? first : undefined;
  const footer = isBar(last, 'footer') ? last : undefined;
  const body = children.filter((child) => child !== header && child !== footer);
  return [
    ...(name ? [titleBar(name, setting)] : []),
    ...(header ? [band(header, !name, setting)] : []),
    band({ ...screen, children: body }, false, setting),
    ...(footer ? [band(footer, true, setting)] : []),
  ];
}

/** The window, and everything in it. */
export function drawScreen(diagram: WireframeDiagram, theme: Theme): Item[] {
  const counts = new Map<string, number>();
  const nextId = (kind: string): string => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return `${kind}-${counts.get(kind)}`;
  };
  const [inks, size] = [inksOf(theme), theme.font.label];
  const bands = bandsOf(diagram, { theme, inks, size, align: 'start', nextId });
  const wanted = clamp(
    largest(bands, ({ part }) => part.ideal),
    size * WIDTH.least,
    size * WIDTH.most,
  );
  const width = Math.ceil(largest(bands, ({ part }) => part.min, wanted));
  const strips = bands.map(({ part, tinted }) => ({ placed: part.place(width), tinted }));
  const window = { x: 0, y: 0, width, height: total(strips, ({ placed }) => placed.height) };
  const radius = Math.min(theme.radius * 1.5, theme.space(4));

  const chrome: Item[] = [rect(window, { fill: inks.ground }, radius)];
  let y = 0;
  const content = strips.flatMap(({ placed, tinted }, index) => {
    const box = { x: 0, y, width, height: placed.height };
    const [top, bottom] = [index === 0 ? radius : 0, index === strips.length - 1 ? radius : 0];
    if (tinted) chrome.splice(1, 0, path(roundedRectangle(box, [top, top, bottom, bottom]), { fill: inks.panel }));
    if (index) chrome.push(line({ x: 0, y }, { x: width, y }, { stroke: inks.rule }));
    y += placed.height;
    return drawAt(placed, box);
  });
  return [groupHook('screen', [...chrome, rect(window, { stroke: inks.outline }, radius)]), ...content];
}
