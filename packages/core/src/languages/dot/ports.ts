import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import type { Id } from './tokens.js';

/** A node's ports, each with the index of its cell or row. One without an index stands for the whole node. */
export type Ports = Map<string, number | undefined>;

const COMPASS_POINT = /(?:^|:)([ns][ew]?|[ewc_])$/;

/** The cell that an end of an edge meets, from `port`, `port:compass` or `compass`. */
export function cellAt(written: Id | undefined, ports: Ports | undefined, notices: Notices): number | undefined {
  if (!written) return undefined;
  if (ports?.has(written.text)) return ports.get(written.text);
  const point = COMPASS_POINT.exec(written.text);
  if (point && point[1] !== '_') {
    notices.noEffect('Compass points have no effect: an edge takes the side that the layout finds best.', written);
  }
  const name = written.text.slice(0, point?.index);
  if (name && !ports?.has(name)) {
    const hint = (): string | undefined => didYouMean(name, [...(ports?.keys() ?? [])]);
    notices.warn('bad-value', `There is no port ${quoted(name)}; the edge meets the whole node.`, written, hint);
  }
  return ports?.get(name);
}
