import type { GraphNode } from '../../../model/graph.js';
import { plainLabel } from '../../../model/label.js';
import type { Outline } from '../../../source/lines.js';
import type { Slice } from '../../../source/span.js';
import { after, cut } from '../text.js';
import type { Network, Thing } from './network.js';

/**
 * Reads the `deployment` section of a C4 diagram as a part of its own: machines as groups, around a small copy of
 * each container that runs on them. `lookOf` gives the shape and colour of the container with a name.
 */
export function readDeployment(
  { line, children }: Outline,
  network: Network,
  lookOf: (name: Slice) => Pick<GraphNode, 'shape' | 'hue'>,
): void {
  const { reader } = network;
  const read = (outlines: readonly Outline[], parent: Thing): void =>
    reader.each(outlines, (outline) => {
      if (/[-~]>/.test(outline.line.text)) {
        reader.report.fail('syntax', 'Relationships go with their elements, not under "deployment".', outline.line);
      }
      const { name: written, hue, metadata } = reader.element(outline.line);
      const [whole, sort] = cut(written, / is an? /);
      const container = after(whole, /^container /);
      const name = container ?? whole;
      const element = { name: { ...name, text: `${parent.name.text}.${name.text}` }, hue, metadata };
      const below = reader.takeFields(outline.children, metadata);
      const thing = network.declare<Thing>(below.length ? network.group(element) : network.node(element), parent);
      thing.drawn.label = reader.label(name);
      thing.drawn.detail = sort && plainLabel(`[${sort.text}]`);
      const look = container ? lookOf(container) : undefined;
      if (!below.length) Object.assign(thing.drawn, { shape: look?.shape, hue: hue ?? look?.hue ?? 'gray' });
      read(below, thing);
    });
  const frame = network.declare(network.group(reader.element({ ...line, text: 'Deployment' })), undefined);
  frame.drawn.variant = 'boundary';
  read(children, frame);
}
