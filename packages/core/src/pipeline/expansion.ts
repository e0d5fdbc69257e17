import type { DiagramBase } from '../model/base.js';
import { DEFAULT_LIMITS } from '../source/limits.js';
import type { Reporter } from '../source/reporter.js';

/** A model holds some text more than once, as a label and as an id, with nothing repeated by its author. */
const ALLOWANCE = 3;
/** A source this short stays within the allowance even if every edge repeats all of it. */
const SHORT_SOURCE = 512;

/** The characters in a value, counting a shared part each time that it is used. It stops once past `most`. */
function weigh(value: unknown, most: number): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  const { kind, id, children } = value as { kind?: unknown; id?: unknown; children?: unknown };
  // In a tree, the edge to each child names the parent again.
  let weight = typeof id === 'string' && Array.isArray(children) ? id.length * children.length : 1;
  for (const part of Object.values(value)) {
    if (part !== kind) weight += weigh(part, most - weight);
    if (weight > most) break;
  }
  return weight;
}

/** Refuses a diagram that hands one long label, id or class to so many items that it outgrows the limit on source. */
export function limitRepeatedText(diagram: DiagramBase, source: string, report: Reporter): void {
  if (source.length <= SHORT_SOURCE) return;
  const most = ALLOWANCE * Math.max(report.limits.source, DEFAULT_LIMITS.source);
  const weight = weigh(diagram, most);
  if (weight > most) report.limitExpansion('Repeated labels, ids and styles', weight / ALLOWANCE);
}
