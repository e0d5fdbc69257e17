import { type Box, boxAround, centerOf, clamp, grow, largest } from '../../layout/geometry.js';
import type { HeatmapDiagram } from '../../model/heatmap.js';
import { labelText } from '../../model/label.js';
import { boundsOf } from '../../scene/bounds.js';
import { type Item, rect, textAt } from '../../scene/items.js';
import { layoutText } from '../../text/block.js';
import { mix, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { drawAxis, fitAxisLabels } from '../chart/axes.js';
import { formatValue } from '../chart/numbers.js';
import { seriesHue } from '../chart/paints.js';
import { type Domain, extentOf } from '../chart/scale.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';

const CELL = { leastWidth: 28, mostWidth: 76, height: 36, gap: 1.5, radius: 4 };
const PLOT_WIDTH = 520;
const KEY = { steps: 9, width: 20, height: 10 };
/** Each shade costs a rule in the style sheet, and the eye tells no more apart. */
const SHADES = 24;
const PALEST = 0.1;
const BARE_AXIS = { line: { hidden: true }, ticks: { hidden: true } };

/** Shades from pale to full strength. Values on both sides of zero take a second hue below it. */
function shadeRule(diagram: HeatmapDiagram, [low, high]: Domain, theme: Theme): (value: number) => Paint {
  const diverges = low < 0 && high > 0;
  const hue = diagram.hue ?? (diverges ? 'orange' : undefined);
  const own = seriesHue(theme, 0, { color: diagram.color, hue }).solid;
  const opposite = theme.namedHue(hue === 'blue' || hue === 'cyan' ? 'orange' : 'blue').solid;
  return (value) => {
    const share = diverges ? Math.abs(value) / Math.max(-low, high) : low < high ? (value - low) / (high - low) : 0.5;
    const strength = PALEST + ((1 - PALEST) * Math.round(share * SHADES)) / SHADES;
    return mix(theme.colors.background, diverges && value < 0 ? opposite : own, strength);
  };
}

function drawKey([low, high]: Domain, shadeOf: (value: number) => Paint, area: Box, theme: Theme): Item[] {
  if (low === high) return [];
  const strip = boxAround(centerOf(area), { width: KEY.steps * KEY.width, height: KEY.height });
  const swatches = Array.from({ length: KEY.steps }, (_, step) => {
    const fill = shadeOf(low + ((high - low) * step) / (KEY.steps - 1));
    return rect({ ...strip, x: strip.x + step * KEY.width, width: KEY.width - 1 }, { fill }, 2);
  });
  const { y } = centerOf(strip);
  const end = (value: number, x: number, align: 'left' | 'right'): Item =>
    textAt(layoutText(formatValue(value), { size: theme.font.small }), { x, y }, theme.colors.muted, align);
  return [
    ...swatches,
    end(low, strip.x - theme.space(2), 'right'),
    end(high, strip.x + strip.width + theme.space(2), 'left'),
  ];
}

function draw(diagram: HeatmapDiagram, { theme }: DrawContext): Item[] {
  const { columns, rows, hideValues } = diagram;
  const all = rows.flatMap(({ values }) => values);
  const domain = extentOf(all);
  const shadeOf = shadeRule(diagram, domain, theme);
  const cells = rows.flatMap(({ label, values }, row) =>
    values.map((value, column) => {
      const block = layoutText(hideValues ? '' : formatValue(value), { size: theme.font.small });
      const tooltip = `${mention(label)}, ${mention(columns[column])}: ${formatValue(value)}`;
      return { row, column, value, block, tooltip };
    }),
  );
  const planned = clamp(PLOT_WIDTH / columns.length, CELL.leastWidth, CELL.mostWidth);
  const room = largest(cells, ({ block }) => block.width + theme.space(4), planned);
  const across = fitAxisLabels(columns, 'bottom', room, BARE_AXIS, theme);
  const down = fitAxisLabels(
    rows.map(({ label }) => label),
    'left',
    CELL.height,
    BARE_AXIS,
    theme,
  );
  const [width, height] = [Math.ceil(Math.max(room, across.pitch)), Math.max(CELL.height, down.pitch)];
  const plot = { x: 0, y: 0, width: width * columns.length, height: height * rows.length };

  const chart = [
    ...drawAxis(
      {
        side: 'left',
        axis: BARE_AXIS,
        labels: down,
        positions: rows.map((_, row) => (row + 0.5) * height),
        grid: false,
      },
      plot,
      theme,
    ),
    ...drawAxis(
      {
        side: 'bottom',
        axis: BARE_AXIS,
        labels: across,
        positions: columns.map((_, column) => (column + 0.5) * width),
        grid: false,
      },
      plot,
      theme,
    ),
    ...cells.map(({ row, column, value, block, tooltip }): Item => {
      const box = grow({ x: column * width, y: row * height, width, height }, -CELL.gap);
      const fill = shadeOf(value);
      return {
        kind: 'group',
        tooltip,
        items: [rect(box, { fill }, CELL.radius), textAt(block, centerOf(box), theme.inkOn(fill))],
      };
    }),
  ];
  const bounds = boundsOf(chart);
  const under = { ...plot, y: bounds.y + bounds.height + theme.space(4), height: KEY.height };
  return [...chart, ...drawKey(domain, shadeOf, under, theme)];
}

function describe({ columns, rows }: HeatmapDiagram): string {
  const entries = rows.map(
    ({ label, values }) => `${labelText(label)}: ${values.map((value) => formatValue(value)).join(', ')}`,
  );
  const names = columns.map((column) => labelText(column)).join(', ');
  return readOut(`A heatmap of ${counted(rows.length, 'row')}, with the columns ${names}`, entries);
}

export const heatmap: DiagramKind<HeatmapDiagram> = { kind: 'heatmap', draw, describe };
