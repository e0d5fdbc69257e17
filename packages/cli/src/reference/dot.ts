import type { Section } from './section.js';

export const DOT_SECTION: Section = {
  topic: 'dot',
  language: 'dot',
  notes:
    "Graphviz's DOT, for graphs that a tool wrote or that must also work in Graphviz. `digraph` takes `->` and `graph` takes `--`. Drawn: clusters, `rankdir`, `rank=same`, common shapes, records, HTML labels, colours, `style` and arrowheads. Ports, `pos`, `weight` and `constraint` have no effect.",
  example: `digraph {
  rankdir=LR
  node [shape=box]
  subgraph cluster_api {
    label="API"
    auth; orders
  }
  db [label="Orders", shape=cylinder]
  client -> { auth orders }
  orders -> db [label="writes", style=dashed]
}`,
};
