import { quoted, type Reporter } from '@inkfence/core/extend';
import { append, reach } from '../marks/lists.js';
import type { Device, SldDiagram } from './model.js';

/** `11 kV`, or several figures before one unit, as in `400/230 V`. `kVA` is not a voltage. */
const VOLTAGES = /(?<![\d.])((?:\d{1,7}(?:\.\d{1,4})?Y? ?\/ ?){0,2}\d{1,7}(?:\.\d{1,4})?) ?(k?)V(?:[AD]C)?(?![a-z])/gi;

/** The voltages that a text names, in volts. */
export function voltagesIn(text = ''): number[] {
  return [...text.replace(/(?<=\d),(?=\d{3}\b)/g, '').matchAll(VOLTAGES)].flatMap(([, figures = '', kilo]) =>
    figures.split('/').map((figure) => Math.round(Number.parseFloat(figure) * (kilo ? 1e6 : 1e3)) / 1e3),
  );
}

export function voltageName(volts: number): string {
  return volts >= 1000 ? `${Number((volts / 1000).toFixed(6))} kV` : `${volts} V`;
}

/** Whether the voltage may differ between the two sides of a device. */
export function converts({ type }: Device): boolean {
  return type === 'transformer' || type === 'inverter';
}

/**
 * The voltage of each device, where it can be told. All that is connected without a transformer in between shares
 * one: that of its bus, or else of a winding, or else of any device. A transformer has that of its secondary.
 */
export function voltageLevels({ devices, conductors }: SldDiagram, report: Reporter): Map<string, number> {
  const byId = new Map(devices.map((device) => [device.id, device]));
  const neighbours = new Map<Device, Device[]>();
  const windings = new Map<Device, number[]>();
  const stated = (device: Device): number[] => voltagesIn(device.voltage ?? (converts(device) ? device.rating : ''));
  const pairs = conductors.flatMap((conductor) => {
    const [from, to] = [byId.get(conductor.from), byId.get(conductor.to)];
    return from && to ? [{ from, to }] : [];
  });
  for (const { from, to } of pairs) {
    if (!converts(from) && !converts(to)) {
      append(neighbours, from, to);
      append(neighbours, to, from);
    }
    const [given, taken] = [converts(from) ? stated(from) : [], converts(to) ? stated(to) : []];
    const [secondary, primary] = [given[1] ?? given[0], taken.length > 1 ? taken[0] : undefined];
    if (secondary !== undefined) append(windings, to, secondary);
    if (primary !== undefined) append(windings, from, primary);
  }

  const levels = new Map<string, number>();
  const seen = new Set<Device>();
  for (const start of devices.filter((device) => !converts(device))) {
    const zone = reach(start, (device) => neighbours.get(device) ?? [], seen);
    const buses = zone.filter(({ type }) => type === 'bus');
    const [volts] = [
      ...buses.flatMap(stated),
      ...zone.flatMap((device) => windings.get(device) ?? []),
      ...zone.flatMap(stated),
    ];
    if (volts === undefined) continue;
    for (const { id } of zone) levels.set(id, volts);
    for (const bus of buses.filter((device) => (stated(device)[0] ?? volts) !== volts)) {
      const message = `The bus ${quoted(bus.id)} is joined to a ${voltageName(volts)} bus with no transformer between them.`;
      report.warn('voltage-mismatch', message, bus.span);
    }
  }
  for (const { from, to } of pairs) {
    const volts = converts(to) ? undefined : levels.get(to.id);
    if (converts(from) && volts !== undefined && !levels.has(from.id)) levels.set(from.id, volts);
  }
  return levels;
}
