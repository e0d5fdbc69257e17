import type { GraphDiagram, GraphNode, TableCell } from '../../../model/graph.js';
import { plainLabel } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { numberOf } from '../charts/rows.js';
import { DIRECTION_OPTIONS } from '../direction.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, part, stacked } from '../text.js';
import { Network, type Thing } from './network.js';
import { StatementReader } from './statements.js';
import { type Component, type Load, simulate } from './traffic.js';

/** What each property is called in the picture, and its unit. */
const PROPERTIES = new Map<string, readonly [caption: string, unit: string]>([
  ['rps', ['Traffic', ' rps']],
  ['max-rps', ['Each handles', ' rps']],
  ['cache-hit', ['Cache hits', '%']],
  ['firewall-block', ['Blocks', '%']],
  ['ratelimit-rps', ['Rate limit', ' rps']],
  ['concurrency', ['Concurrency', '']],
  ['duration-ms', ['Duration', ' ms']],
  ['cold-start-ms', ['Cold start', ' ms']],
  ['buffer', ['Buffer', '']],
  ['drain-rate', ['Drains', ' rps']],
  ['retention-hours', ['Retention', ' h']],
  ['partitions', ['Partitions', '']],
  ['latency-ms', ['Latency', ' ms']],
  ['uptime', ['Uptime', '%']],
  ['cb-error-threshold', ['Breaks at', '%']],
  ['cb-latency-threshold-ms', ['Breaks after', ' ms']],
]);
const NAMES = [...PROPERTIES.keys(), 'instances', 'collapsed'];
/** With a load, these are shown as part of it. */
const IN_LOAD = ['rps', 'max-rps', 'drain-rate'];
const CONFLICTS = [
  ['concurrency', 'instances'],
  ['concurrency', 'max-rps'],
  ['buffer', 'max-rps'],
] as const;
const LARGEST = 1e12;

function figure(value: number, decimals = 3): string {
  const [whole = '', fraction] = String(Number(value.toFixed(decimals))).split('.');
  return whole.replace(/\B(?=(?:\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

function readAmount(written: Slice, unit: string, { report }: DgmoReader): number {
  const value = numberOf(unit === '%' ? written.text.replace(/%$/, '') : written.text) ?? -1;
  if (value >= 0 && value <= (unit === '%' ? 100 : LARGEST)) return value;
  const wanted = unit === '%' ? 'a percentage from 0 to 100' : 'a number from 0 to a trillion';
  return report.fail('bad-value', `Expected ${wanted}, but found ${quoted(written.text)}.`, written);
}

/** `instances 3` or `instances 1-8`. */
function readInstances(written: Slice | undefined, reader: DgmoReader): [number, number] {
  if (!written) return [1, 1];
  const [low, high = low] = cut(written, '-');
  const [fewest, most] = [readAmount(low, '', reader), readAmount(high, '', reader)];
  return fewest <= most
    ? [fewest, most]
    : reader.report.fail('bad-value', 'A range starts with its lower number.', written);
}

function takeProperty(line: Slice, owner: Thing, reader: DgmoReader): boolean {
  const [name, value = part(line, line.text.length)] = cut(line, /:\s*|\s+/);
  if (NAMES.includes(name.text)) {
    owner.metadata.add({ key: name.text, value });
    return true;
  }
  if (!/^[a-z-]+$/.test(name.text) || !/^\d[\d.,%-]*$/.test(value.text) || name.text.startsWith('-')) return false;
  const message = `${quoted(name.text)} is not a property; it is shown, but changes no traffic.`;
  reader.report.warn('unknown-property', message, name, didYouMean(name.text, NAMES));
  owner.metadata.add({ key: name.text, value });
  return true;
}

function componentOf(node: Thing, network: Network): Component {
  const { reader } = network;
  const { metadata, name } = node;
  for (const pair of CONFLICTS) {
    if (pair.every((key) => metadata.peek(key))) {
      reader.report.warn('conflict', `"${pair[0]}" cannot be combined with "${pair[1]}".`, metadata.peek(pair[1]));
    }
  }
  const properties = new Map<string, number>();
  const usual = reader.options.value('default-latency-ms');
  if (usual) properties.set('default-latency-ms', readAmount(usual, '', reader));
  reader.each([...PROPERTIES], ([key, [, unit]]) => {
    const written = metadata.take(key);
    if (written) properties.set(key, readAmount(written, unit, reader));
  });
  let [fewest, most] = readInstances(metadata.take('instances'), reader);
  for (let group = network.parentOf(node); group; group = network.parentOf(group)) {
    const [low, high] = readInstances(group.metadata.peek('instances'), reader);
    [fewest, most] = [Math.min(LARGEST, fewest * low), Math.min(LARGEST, most * high)];
  }
  return { name: name.text, span: name, properties, instances: [fewest, most], outlets: [] };
}

/** Gives each arrow to its component. Traffic to a group goes to the members that no other member calls. */
function connect(network: Network, components: ReadonlyMap<Thing, Component>): void {
  const { reader, links } = network;
  const lineage = (thing: Thing | undefined): Thing[] => (thing ? [thing, ...lineage(network.parentOf(thing))] : []);
  const entries = new Map<Thing, Set<Component>>();
  for (const [node, component] of components) {
    for (const holder of lineage(node)) entries.set(holder, (entries.get(holder) ?? new Set()).add(component));
  }
  for (const { from, to } of links) {
    const called = components.get(to);
    if (called) for (const group of lineage(network.parentOf(from))) entries.get(group)?.delete(called);
  }
  let count = 0;
  reader.each(links, ({ from, to, edge, metadata, span }) => {
    const [split, fanout] = [metadata.take('split'), metadata.take('fanout')];
    const outlet = {
      targets: [...(entries.get(to) ?? [])],
      span,
      split: split && readAmount(split, '%', reader),
      fanout: fanout ? readAmount(fanout, '', reader) : 1,
    };
    count += outlet.targets.length;
    reader.report.limit('edges', count, span);
    edge.detail = stacked([outlet.split === undefined ? '' : `${outlet.split}%`, fanout && `×${outlet.fanout}`]);
    const source = components.get(from);
    if (source) source.outlets.push(outlet);
    else reader.report.warn('no-effect', 'An arrow from a group is drawn, but carries no traffic.', span);
  });
}

function describeLoad(
  { drawn }: Thing<GraphNode>,
  component: Component,
  load: Load | undefined,
  reader: DgmoReader,
): void {
  const { properties, instances, name, span } = component;
  const rows: TableCell[][] = [];
  const add = (caption: string, text: string, bold = false): void => {
    rows.push([{ label: plainLabel(caption), tone: 'quiet' }, { label: plainLabel(text, { bold }) }]);
  };
  if (load) add('Traffic', `${figure(load.rps, load.rps < 10 ? 1 : 0)} rps`, true);
  if (load?.capacity !== undefined) add('Capacity', `${figure(load.capacity, 0)} rps`);
  const range = instances[0] < instances[1] ? `${instances[0]}–${instances[1]}` : '';
  if (instances[1] > 1)
    add('Instances', range && load ? `${load.instances} of ${range}` : range || String(instances[1]));
  for (const [key, [caption, unit]] of PROPERTIES) {
    const value = properties.get(key);
    if (value !== undefined && !(load && IN_LOAD.includes(key))) add(caption, figure(value) + unit);
  }
  if (load?.capacity !== undefined && load.rps > load.capacity) {
    add('State', properties.has('drain-rate') ? 'Filling up' : 'Overloaded', true);
    drawn.hue = 'red';
    const message = `${quoted(name)} receives ${figure(load.rps, 0)} rps, but can handle ${figure(load.capacity, 0)}.`;
    reader.report.warn('overload', message, span);
  }
  if (load?.isBreakerOpen) {
    add('Breaker', 'Open', true);
    drawn.hue = 'red';
  }
  if (rows.length) drawn.compartments = [{ rows }];
}

function parseInfra(reader: DgmoReader): GraphDiagram {
  const network = new Network(reader);
  new StatementReader(network, { property: (line, owner) => takeProperty(line, owner, reader) }).read();
  const nodes = [...network.nodes.values()];
  const components = new Map<Thing, Component>(nodes.map((node) => [node, componentOf(node, network)]));
  connect(network, components);
  const loads = simulate([...components.values()], reader.report);
  for (const node of nodes) {
    const component = components.get(node);
    if (!component) continue;
    describeLoad(node, component, loads.get(component), reader);
    if (loads.size && !loads.has(component)) {
      reader.report.warn('unreachable', `No traffic reaches ${quoted(component.name)}.`, node.name);
    }
  }
  for (const { drawn, metadata } of network.groups.values()) {
    const instances = metadata.take('instances');
    if (instances) drawn.detail = plainLabel(`×${instances.text.replace('-', '–')}`);
  }
  return network.finish('infra', 'LR', 'Edge -> API');
}

export const infraType: DgmoType = {
  keywords: ['infra'],
  options: { ...DIRECTION_OPTIONS, 'default-latency-ms': 'value', 'default-uptime': 'value', animate: 'toggle' },
  tagged: true,
  parse: parseInfra,
};
