import { check, parse } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';

/** Ways to look at what one language makes of a text. */
export function reading(language: string) {
  const graph = (source: string) => parse(source, { language }) as GraphDiagram;
  return {
    graph,
    node: (source: string, id: string) => graph(source).nodes.find((node) => node.id === id)!,
    labels: (source: string) => graph(source).nodes.map(({ label }) => labelText(label, '\n')),
    /** Each edge as "from>to", with its label after a colon. */
    edges: (source: string) =>
      graph(source).edges.map(({ from, to, label }) => `${from}>${to}${label ? `: ${labelText(label)}` : ''}`),
    parents: (source: string) => {
      const { nodes, groups } = graph(source);
      return Object.fromEntries([...nodes, ...groups].map(({ id, parent }) => [id, parent]));
    },
    /** Each diagnostic as "severity line:column message". */
    problems: (source: string) =>
      check(source, { language }).map(
        ({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`,
      ),
  };
}
