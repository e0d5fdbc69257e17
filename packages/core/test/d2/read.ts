import { check, parse } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';

export const graphOf = (source: string) => parse(source, { language: 'd2' }) as GraphDiagram;
export const ids = (source: string) => graphOf(source).nodes.map(({ id }) => id);
export const labels = (source: string) => graphOf(source).nodes.map(({ label }) => labelText(label, '/'));
export const pairs = (source: string) => graphOf(source).edges.map(({ from, to }) => `${from}>${to}`);
export const messages = (source: string) =>
  check(source, { language: 'd2' }).map(
    ({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`,
  );
