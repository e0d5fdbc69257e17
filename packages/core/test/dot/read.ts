import { check, parse } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';

export const graphOf = (source: string) => parse(source, { language: 'dot' }) as GraphDiagram;
export const digraph = (body: string) => graphOf(`digraph {${body}}`);
export const nodeWith = (attributes: string) => digraph(`a [${attributes}]`).nodes[0]!;
export const edgeWith = (attributes: string) => digraph(`a -> b [${attributes}]`).edges[0]!;
export const pairs = ({ edges }: GraphDiagram) => edges.map(({ from, to }) => `${from}>${to}`);
export const messages = (source: string) =>
  check(source, { language: 'dot' }).map(
    ({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`,
  );
