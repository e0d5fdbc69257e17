import {
  boundsOf,
  circle,
  counted,
  type DiagramKind,
  type DrawContext,
  edgeHook,
  groupHook,
  type Item,
  largest,
  layoutText,
  moveItems,
  nodeHook,
  type Paint,
  type Point,
  path,
  polyline,
  readOut,
  rect,
  type TextBlock,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import { groupBy } from '../marks/lists.js';
import { assignTracks } from '../marks/tracks.js';
import { placeColumns, stretchOf } from './columns.js';
import type { Device, SldDiagram } from './model.js';
import { buildNetwork, type Run, type Stop, type Wire } from './network.js';
import { assignRanks, type Band } from './ranks.js';
import { drawSymbol, SYMBOLS } from './symbols.js';
import { voltageLevels, voltageName } from './voltage.js';

const LABEL_WIDTH = 132;
const LABEL_GAP = 8;
const ROW_PADDING = 12;
const BUS_WEIGHT = 5;
const BAND_INSET = 2;

/** The words beside a device or a run. */
interface Caption {
  readonly name: TextBlock;
  readonly details: TextBlock;
}

interface Row {
  readonly top: number;
  /** Where the labels of the cables that arrive end, and the devices begin. */
  readonly body: number;
  readonly bottom: number;
}

const heightOf = ({ name, details }: Caption): number => name.height + details.height;

function symbolOf({ device }: Stop): { reach: number; side: number } {
  return device && device.type !== 'bus' ? SYMBOLS[device.type] : { reach: 0, side: 0 };
}

function detailsOf({ rating, voltage, note, open }: Device): string[] {
  return [rating, voltage, open ? 'normally open' : '', note].flatMap((text) => text || []);
}

/** Measures each caption once. */
function captioner(theme: Theme): (part: Stop | Run) => Caption {
  const captions = new Map<Stop | Run, Caption>();
  return (part) => {
    const device = 'upper' in part ? undefined : part.device;
    const words = 'upper' in part ? (part.label ?? '') : device ? detailsOf(device).join('\n') : '';
    const caption = captions.get(part) ?? {
      name: layoutText(device?.label ?? '', {
        size: theme.font.label,
        maxWidth: LABEL_WIDTH,
        bold: device?.type === 'bus',
      }),
      details: layoutText(words, { size: theme.font.small, maxWidth: LABEL_WIDTH, italic: 'upper' in part }),
    };
    captions.set(part, caption);
    return caption;
  };
}

/** Draws a network whose stops have their rows and columns. */
class Sheet {
  readonly rows = new Map<number, Row>();
  readonly captionOf: (part: Stop | Run) => Caption;

  constructor(
    private readonly theme: Theme,
    private readonly colorOf: (volts: number | undefined) => Paint,
  ) {
    this.captionOf = captioner(theme);
  }

  roomFor(part: Stop | Run): number {
    const { name, details } = this.captionOf(part);
    return ('upper' in part ? 0 : symbolOf(part).side) + LABEL_GAP + Math.max(name.width, details.width);
  }

  /** Gives every stop its `y`. Bars that would meet in one row lie one under another. */
  stack(stops: readonly Stop[]): void {
    let top = 0;
    for (const [rank, row] of [...groupBy(stops, (stop) => stop.rank)].sort(([a], [b]) => a - b)) {
      const arrivals = row.flatMap(({ ins }) => ins);
      const body = top + largest(arrivals, (run) => heightOf(this.captionOf(run)));
      const pitch =
        2 * ROW_PADDING + largest(row, (stop) => Math.max(2 * symbolOf(stop).reach, heightOf(this.captionOf(stop))));
      const bars = row.map((stop) => {
        const { left, right } = stop.isBar ? stretchOf(stop) : { left: stop.x, right: stop.x };
        return { stop, left, right: right + (stop.isBar ? this.roomFor(stop) : 0) };
      });
      const tracks = assignTracks(bars, LABEL_GAP);
      for (const [{ stop }, track] of tracks) stop.y = Math.round(body + (track + 0.5) * pitch);
      const bottom = body + (largest(tracks.values(), (track) => track) + 1) * pitch;
      this.rows.set(rank, { top, body, bottom });
      top = bottom;
    }
  }

  drawStop(stop: Stop): Item[] {
    const { device, x, y } = stop;
    if (!device) return [];
    if (device.type !== 'bus') {
      const caption = this.drawCaption(stop, { x: x + symbolOf(stop).side + LABEL_GAP, y });
      return [nodeHook(device.id, [...moveItems(drawSymbol(device.type, this.theme), x, y), ...caption])];
    }
    const { left, right } = stretchOf(stop);
    const fill = this.colorOf(stop.volts);
    const bar = rect({ x: left, y: y - BUS_WEIGHT / 2, width: right - left, height: BUS_WEIGHT }, { fill }, 1);
    const taps = [...new Set([...stop.ins, ...stop.outs].map((run) => run.x))].map((at) =>
      circle({ x: at, y }, 4.5, { fill }),
    );
    return [nodeHook(device.id, [bar, ...taps, ...this.drawCaption(stop, { x: right + LABEL_GAP, y })])];
  }

  drawWire({ conductor, down, up }: Wire): Item {
    const ends = ({ upper, lower, x }: Run): Point[] => [
      { x, y: upper.y + symbolOf(upper).reach },
      { x, y: lower.y - symbolOf(lower).reach },
    ];
    const points = [...down.flatMap(ends), ...up.flatMap(ends).reverse()];
    const labels = down.flatMap((run) => {
      const { details } = this.captionOf(run);
      const y = (this.rows.get(run.lower.rank)?.body ?? 0) + 2;
      return textAt(details, { x: run.x + LABEL_GAP, y }, this.theme.colors.muted, 'left', 'bottom');
    });
    const pen = { stroke: this.theme.colors.text, strokeWidth: this.theme.stroke.line };
    return edgeHook(conductor.from, conductor.to, [path(polyline(points), pen), ...labels]);
  }

  /** A dot wherever three wires join, which tells a joint from a crossing. */
  drawJoints(stop: Stop): Item[] {
    if (stop.device) return [];
    const { left, right } = stretchOf(stop);
    const joints = [...groupBy([...stop.ins, ...stop.outs], ({ x }) => x)];
    const fill = this.theme.colors.text;
    return joints.flatMap(([x, runs]) =>
      runs.length > 1 || (x > left && x < right) ? circle({ x, y: stop.y }, 2.5, { fill }) : [],
    );
  }

  /** Bands as wide as the picture, each named in a margin on the left. */
  drawBands(bands: readonly Band[], picture: readonly Item[]): Item[] {
    const { theme } = this;
    const area = boundsOf(picture);
    const names = bands.map(({ volts }) => layoutText(voltageName(volts), { size: theme.font.small, bold: true }));
    const x = area.x - largest(names, ({ width }) => width) - theme.space(8);
    const width = area.x + area.width + theme.space(4) - x;
    return bands.flatMap(({ volts, first, last }, index) => {
      const y = ((this.rows.get(first) ?? this.rows.get(first + 1))?.top ?? 0) + BAND_INSET;
      const height = (this.rows.get(last)?.bottom ?? y) - BAND_INSET - y;
      const name = names[index];
      if (!name) return [];
      const ink = theme.hueOf(this.colorOf(volts)).ink;
      return groupHook(voltageName(volts), [
        rect({ x, y, width, height }, { fill: theme.colors.group, stroke: theme.colors.groupBorder }, theme.radius),
        textAt(name, { x: x + theme.space(3), y: y + Math.min(theme.space(4), height / 2) }, ink, 'left'),
      ]);
    });
  }

  private drawCaption(stop: Stop, { x, y }: Point): Item[] {
    const caption = this.captionOf(stop);
    const top = y - heightOf(caption) / 2;
    return [
      textAt(caption.name, { x, y: top }, this.theme.colors.text, 'left', 'top'),
      textAt(caption.details, { x, y: top + caption.name.height }, this.theme.colors.muted, 'left', 'top'),
    ];
  }
}

function draw(diagram: SldDiagram, { theme, report }: DrawContext): Item[] {
  const { stops, wires } = buildNetwork(diagram, voltageLevels(diagram, report));
  const bands = assignRanks(stops);
  const hues = new Map(
    [...new Set(bands.map(({ volts }) => volts))].map((volts, index) => [volts, theme.hue(index).solid]),
  );
  const sheet = new Sheet(theme, (volts) => hues.get(volts ?? Number.NaN) ?? theme.colors.text);
  placeColumns(stops, (part) => sheet.roomFor(part));
  sheet.stack(stops);
  const picture = [
    ...wires.map((wire) => sheet.drawWire(wire)),
    ...stops.flatMap((stop) => [...sheet.drawJoints(stop), ...sheet.drawStop(stop)]),
  ];
  return [...sheet.drawBands(bands, picture), ...picture];
}

function describe({ devices, conductors }: SldDiagram): string {
  const labels = new Map(devices.map(({ id, label }) => [id, label]));
  return readOut(`A single-line diagram of ${counted(devices.length, 'device')}`, [
    ...devices.map((device) => `${device.label}: ${[device.type, ...detailsOf(device)].join(', ')}`),
    ...conductors.map(
      ({ from, to, directed }) => `${labels.get(from)} ${directed ? 'feeds' : 'is tied to'} ${labels.get(to)}`,
    ),
  ]);
}

export const sldKind: DiagramKind<SldDiagram> = { kind: 'sld', draw, describe };
