import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Span } from '../../../source/span.js';
import { inDependencyOrder } from '../ordering.js';

/** A component, with its numeric properties by name. */
export interface Component {
  readonly name: string;
  readonly span: Span;
  readonly properties: ReadonlyMap<string, number>;
  /** The fewest and the most copies of it, with those of its groups multiplied in. */
  readonly instances: readonly [number, number];
  readonly outlets: Outlet[];
}

/** One arrow. To a group, it has several targets, which share its traffic evenly. */
export interface Outlet {
  readonly targets: readonly Component[];
  readonly span: Span;
  /** The percentage of the component's traffic that takes it. */
  readonly split?: number;
  /** How many requests each request makes. */
  readonly fanout: number;
}

/** What reaches a component, and how it copes. */
export interface Load {
  /** Requests per second. */
  rps: number;
  /** Milliseconds from the edge, by the slowest way, to the end of this component. */
  latency: number;
  instances: number;
  capacity?: number;
  isBreakerOpen?: boolean;
}

/** The components with each before those that it calls. */
function upstreamFirst(components: readonly Component[], report: Reporter): Component[] {
  const { ordered, circular } = inDependencyOrder(components, ({ outlets }) =>
    outlets.flatMap(({ targets }) => targets),
  );
  if (!circular) return ordered.reverse();
  return report.fail('cycle', `Traffic from ${quoted(circular.name)} comes back to it.`, circular.span);
}

/** The share of each outlet, from 0 to 1. Those without a split share what the others leave. */
function sharesOf({ outlets, name }: Component, report: Reporter): number[] {
  const declared = outlets.reduce((sum, { split = 0 }) => sum + split, 0);
  const open = outlets.filter(({ split }) => split === undefined).length;
  if (outlets.length > 1 && (declared > 100.5 || (!open && declared < 99.5))) {
    report.warn('bad-value', `The splits of ${quoted(name)} add up to ${declared}%, not 100%.`, outlets.at(-1)?.span);
  }
  return outlets.map(({ split }) => (split ?? Math.max(0, 100 - declared) / open) / 100);
}

/** Works out a component's capacity and latency from its traffic, and gives the traffic that it passes on. */
function serve({ properties, instances: [fewest, most] }: Component, load: Load): number {
  const value = (name: string, otherwise: number): number => properties.get(name) ?? otherwise;
  const [each, concurrency, drain] = ['max-rps', 'concurrency', 'drain-rate'].map((name) => properties.get(name));
  load.instances = each ? Math.max(fewest, Math.min(most, Math.ceil(load.rps / each))) : fewest;
  if (concurrency !== undefined) load.capacity = (concurrency * 1000) / (value('duration-ms', 100) || 1);
  else if ((drain ?? each) !== undefined) load.capacity = (drain ?? each ?? 0) * load.instances;

  const excess = Math.max(0, load.rps - (load.capacity ?? load.rps));
  // A queue answers at once, so what follows it waits only for its backlog.
  if (drain === undefined) load.latency += value('latency-ms', value('duration-ms', value('default-latency-ms', 0)));
  else load.latency = load.capacity ? (excess / load.capacity) * 1000 : 0;
  load.isBreakerOpen =
    (excess > 0 && (excess / load.rps) * 100 >= value('cb-error-threshold', Number.POSITIVE_INFINITY)) ||
    load.latency > value('cb-latency-threshold-ms', Number.POSITIVE_INFINITY);

  const kept = load.rps * (1 - value('cache-hit', 0) / 100) * (1 - value('firewall-block', 0) / 100);
  return Math.min(kept, value('ratelimit-rps', kept), drain === undefined ? kept : (load.capacity ?? 0));
}

/** Sends the traffic of every component that has `rps` through the rest. One that it does not reach has no load. */
export function simulate(components: readonly Component[], report: Reporter): Map<Component, Load> {
  const loads = new Map<Component, Load>();
  const ordered = upstreamFirst(components, report);
  for (const component of ordered) {
    const rps = component.properties.get('rps');
    const load = rps === undefined ? loads.get(component) : { rps, latency: 0, instances: 1 };
    if (!load) continue;
    loads.set(component, load);
    const passed = serve(component, load);
    const shares = sharesOf(component, report);
    component.outlets.forEach(({ targets, fanout }, index) => {
      for (const target of targets) {
        const next = loads.get(target) ?? { rps: 0, latency: 0, instances: 1 };
        next.rps = Math.min(
          Number.MAX_SAFE_INTEGER,
          next.rps + (passed * (shares[index] ?? 0) * fanout) / targets.length,
        );
        next.latency = Math.max(next.latency, load.latency);
        loads.set(target, next);
      }
    });
  }
  return loads;
}
