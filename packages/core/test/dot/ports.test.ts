import { expect, test } from 'vitest';
import { digraph, edgeWith, messages } from './read.js';

const cells = (body: string) => digraph(body).edges.map(({ fromCell, toCell }) => [fromCell, toCell]);

test('a port names a field of a record, counted through nested lists', () => {
  const record = 'node [shape=record, label="<p> p|{x|<q> q}|<n>"]';
  expect(cells(`${record} a:p -> b:q:w -> c:n; a -> c [tailport=q]`)).toEqual([
    [0, 2],
    [2, 3],
    [2, undefined],
  ]);
});

test('a port names the row under a heading, and otherwise the cell', () => {
  const row = '<tr><td>x</td><td port="p">y</td></tr>';
  const nodes = `a [label=<<table><tr><td port="h">h</td></tr>${row}</table>>] b [label=<<table>${row}</table>>]`;
  expect(cells(`${nodes} a:p -> b:p; a:h -> b`)).toEqual([
    [0, 1],
    [undefined, undefined],
  ]);
});

test('an unknown port warns', () => {
  expect(messages('digraph {a:p -> b}')).toEqual([expect.stringContaining('no port "p"')]);
});

test('an edge that is no constraint does not rank', () => {
  expect(edgeWith('constraint=false').unranked).toBe(true);
  expect(edgeWith('constraint=true').unranked).toBeUndefined();
});

test('defaults that expand too far are named as the cause', () => {
  const source = `digraph {node [label="${'x'.repeat(400_000)}"] a b c}`;
  expect(messages(source)).toEqual([expect.stringContaining('Defaults and repeated names expand')]);
});
