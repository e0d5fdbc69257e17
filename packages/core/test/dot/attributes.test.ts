import { describe, expect, test } from 'vitest';
import type { RecordField } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import { boxOf, hookOf, sceneOf } from '../support/scene.js';
import { digraph, edgeWith, graphOf, nodeWith, pairs } from './read.js';

const cells = (field: RecordField): unknown => ('label' in field ? labelText(field.label) : field.fields.map(cells));

describe('colours', () => {
  test.each([
    ['green', '#00ff00'],
    ['"/svg/green"', '#008000'],
    ['"Light Blue"', '#add8e6'],
    ['gray40', '#666666'],
    ['gold3', '#cdad00'],
    ['"0.5 1 1"', '#00ffff'],
    ['"0,.5,1"', '#ff8080'],
    ['"#11223380"', '#11223380'],
    ['"red;0.3:blue"', '#ff0000'],
  ])('%s is %s', (written, color) => {
    expect(edgeWith(`color=${written}`).style?.stroke).toBe(color);
  });

  test('fill a node only when its style says so', () => {
    expect(nodeWith('fillcolor=red').style).toBeUndefined();
    expect(nodeWith('style=filled color=red').style).toEqual({ fill: '#ff0000' });
    expect(nodeWith('style=filled color=red fillcolor=blue').style).toEqual({ fill: '#0000ff', stroke: '#ff0000' });
  });

  test("black lines and text, and a scheme's numbers, follow the theme", () => {
    expect(nodeWith('color=black fontcolor=black').style).toBeUndefined();
    expect(nodeWith('colorscheme=set19 style=filled fillcolor=3').hue).toBe(2);
  });
});

test.each([
  ['shape=box style="rounded,dashed"', { shape: 'rounded', style: { dash: [6, 4] } }],
  ['shape=polygon sides=6', { shape: 'hexagon' }],
  ['shape=circle peripheries=2 width=1', { shape: 'double-circle', style: { width: 72, height: 72 } }],
  ['shape=point', { shape: 'junction', label: [] }],
  ['style=invis', { shape: 'text', label: [] }],
  ['fontname="Courier-Bold" fontsize=20', { style: { monospace: true, bold: true, fontSize: 20 } }],
  ['URL="/n/\\N" tooltip="On \\N" class="x y"', { link: { href: '/n/a' }, tooltip: 'On a', classes: ['x', 'y'] }],
])('a node with %s', (attributes, expected) => {
  expect(nodeWith(attributes)).toMatchObject(expected);
});

test('a link that could run script is left out', () => {
  expect(nodeWith('URL="javascript:x()"').link).toBeUndefined();
});

test.each([
  ['dir=back arrowtail=odiamond', { fromHead: 'hollow-diamond', toHead: 'none' }],
  ['dir=both arrowhead=crowodot arrowtail=empty', { fromHead: 'triangle', toHead: 'zero-or-more' }],
  ['arrowtail=dot arrowhead=nonevee', { fromHead: 'none', toHead: 'open-arrow' }],
  ['style="dotted,bold" minlen=3', { line: 'dotted', length: 3, style: { strokeWidth: 2.5 } }],
  ['style=invis', { line: 'invisible' }],
  [
    'label="\\E" taillabel="\\T" headlabel="\\H"',
    { label: [{ text: 'a->b' }], fromLabel: [{ text: 'a' }], toLabel: [{ text: 'b' }] },
  ],
])('an edge with %s', (attributes, expected) => {
  expect(edgeWith(attributes)).toMatchObject(expected);
});

describe('labels', () => {
  test('read escapes and entities, and leave markup as text', () => {
    const { label, style } = nodeWith('label="<b>\\N &beta;\\lC:\\\\new\\l"');
    expect(labelText(label, '/')).toBe('<b>a β/C:\\new');
    expect(style?.align).toBe('left');
  });

  test('keep the indent of a listing', () => {
    expect(labelText(nodeWith('label="if x:\\l  y\\l"').label, '/')).toBe('if x:/\u00a0\u00a0y');
  });

  test('of records nest, drop their ports and turn with rankdir', () => {
    const written = 'a [shape=record label="<p> one|{two|{\\{3\\}|}}|a\\|b"]';
    expect(cells(digraph(written).nodes[0]!.record!)).toEqual(['one', ['two', ['{3}', '']], 'a|b']);
    expect(digraph(written).nodes[0]?.record?.flow).toBe('row');
    expect(digraph(`rankdir=LR ${written}`).nodes[0]?.record?.flow).toBe('column');
  });

  test('in HTML are rich text', () => {
    expect(nodeWith('label=<<B>x</B>\n<BR/><FONT COLOR="red3" POINT-SIZE="28">&lt;y</FONT>>').label).toEqual([
      { kind: 'text', text: 'x', bold: true },
      { kind: 'break' },
      { kind: 'text', text: '<y', color: '#cd0000', scale: 2 },
    ]);
  });

  test("that are a table with a heading keep no text colour meant for a cell's ground", () => {
    const heading = '<tr><td bgcolor="navy"><font color="white">T</font></td></tr>';
    const node = nodeWith(`label=<<table>${heading}<tr><td>k</td><td>v</td></tr></table>>`);
    expect(node.label).toEqual([{ kind: 'text', text: 'T' }]);
    expect(node.compartments?.[0]?.rows.map((row) => row.map(cells))).toEqual([['k', 'v']]);
  });

  test('that are nested tables become a record', () => {
    const inner = '<table><tr><td>b</td></tr><tr><td>c</td></tr></table>';
    expect(cells(nodeWith(`label=<<table><tr><td>a</td><td>${inner}</td></tr></table>>`).record!)).toEqual([
      ['a', [['b'], ['c']]],
    ]);
  });
});

describe('subgraphs', () => {
  test('that are clusters nest, and do not take the title', () => {
    const { title, groups, nodes } = graphOf(
      'digraph G {label="\\G"; a; subgraph cluster_o {b {subgraph i {cluster=true label=In a}}}}',
    );
    expect(labelText(title)).toBe('G');
    expect(groups.map(({ id, parent, label }) => [id, parent, labelText(label)])).toEqual([
      ['cluster_o', undefined, ''],
      ['i', 'cluster_o', 'In'],
    ]);
    expect(nodes.map(({ parent }) => parent)).toEqual(['i', 'cluster_o']);
  });

  test("never share a node's id", () => {
    expect(digraph('subgraph cluster {cluster}').groups[0]?.id).not.toBe('cluster');
  });

  test('end an edge at their frame in a compound graph', () => {
    const body = 'subgraph cluster_b {b} a -> b [lhead=cluster_b]';
    expect(pairs(digraph(`compound=true ${body}`))).toEqual(['a>cluster_b']);
    expect(pairs(digraph(body))).toEqual(['a>b']);
  });

  test('with rank=same stand level, also when joined by an edge or a shared node', () => {
    const scene = sceneOf('digraph {r -> a; r -> m -> b; r -> c -> d; {rank=same a b} {rank=same b c d}}');
    const tops = ['a', 'b', 'c', 'd'].map((id) => boxOf(hookOf(scene, id)).y);
    expect(Math.max(...tops) - Math.min(...tops)).toBeLessThan(1);
  });
});
