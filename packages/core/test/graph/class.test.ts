import { describe, expect, it } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { nodeIn, problems, read, rowsOf } from './models.js';

const HEADER = 'classDiagram';

describe('class diagrams', () => {
  it.each([
    ['<|--', 'triangle', 'none', 'solid'],
    ['--|>', 'none', 'triangle', 'solid'],
    ['*--', 'diamond', 'none', 'solid'],
    ['--*', 'none', 'diamond', 'solid'],
    ['o--', 'hollow-diamond', 'none', 'solid'],
    ['--o', 'none', 'hollow-diamond', 'solid'],
    ['<--', 'open-arrow', 'none', 'solid'],
    ['-->', 'none', 'open-arrow', 'solid'],
    ['--', 'none', 'none', 'solid'],
    ['<..', 'open-arrow', 'none', 'dashed'],
    ['..>', 'none', 'open-arrow', 'dashed'],
    ['<|..', 'triangle', 'none', 'dashed'],
    ['..|>', 'none', 'triangle', 'dashed'],
    ['..', 'none', 'none', 'dashed'],
    ['<|--|>', 'triangle', 'triangle', 'solid'],
    ['*..o', 'diamond', 'hollow-diamond', 'dashed'],
  ])('reads the relation %s', (written, fromHead, toHead, line) => {
    expect(read(HEADER, `A ${written} B`).edges).toEqual([{ from: 'A', to: 'B', fromHead, toHead, line }]);
  });

  it('does not take the first letter of a name for a diamond', () => {
    expect(read(HEADER, 'A -- order', 'A --order').edges.map(({ to, toHead }) => to + toHead)).toEqual([
      'ordernone',
      'ordernone',
    ]);
  });

  it('keeps each cardinality at its own end', () => {
    const [relation] = read(HEADER, 'A "1" *-- "0..*" B : holds').edges;
    expect([relation!.fromLabel, relation!.toLabel, relation!.label].map((label) => labelText(label))).toEqual([
      '1',
      '0..*',
      'holds',
    ]);
  });

  it('parts attributes from methods, and writes generics with angle brackets', () => {
    const lines = ['class Box~K, V~ {', '+get(List~int~ keys) Map~K, List~V~~', '~Set~K~ seen', '__init__()', '}'];
    const box = nodeIn(read(HEADER, ...lines, 'Box : -Option<Table> last'), 'Box');
    expect(labelText(box.label)).toBe('Box<K, V>');
    expect(rowsOf(box)).toEqual([
      ['~Set<K> seen', '-Option<Table> last'],
      ['+get(List<int> keys) : Map<K, List<V>>', '__init__()'],
    ]);
  });

  it('closes the type parameters of a generic method before its brackets', () => {
    expect(rowsOf(nodeIn(read(HEADER, 'A : as~U~() List~U~'), 'A'))).toEqual([['as<U>() : List<U>']]);
  });

  it('underlines static members and slants abstract ones', () => {
    const { compartments } = nodeIn(read(HEADER, 'A : int n$', 'A : f()* int', 'A : g() int$'), 'A');
    expect(compartments!.flatMap(({ rows }) => rows.map(([cell]) => cell!.label[0]))).toMatchObject([
      { text: 'int n', underline: true },
      { text: 'f() : int', italic: true },
      { text: 'g() : int', underline: true },
    ]);
  });

  it('reads an annotation in each of its three places', () => {
    const { nodes } = read(HEADER, 'class A <<one>>', '<<two>> B', 'class C { <<three>> }');
    expect(nodes.map(({ stereotypes }) => stereotypes)).toEqual([['one'], ['two'], ['three']]);
  });

  it('gives each lollipop a node of its own', () => {
    const { nodes } = read(HEADER, 'A --() io', 'io ()-- B');
    expect(nodes.filter(({ shape }) => shape === 'interface').map(({ label }) => labelText(label))).toEqual([
      'io',
      'io',
    ]);
  });

  it('nests namespaces by dots and by braces, or keeps them flat', () => {
    const lines = [HEADER, 'namespace a.b {', 'namespace c["Sea"] { class X }', '}'];
    const titles = (...all: string[]) => read(...all).groups.map(({ label, parent }) => [labelText(label), parent]);
    expect(titles(...lines)).toEqual([
      ['a', undefined],
      ['b', 'a'],
      ['Sea', 'a.b'],
    ]);
    expect(titles('%%{init: {"class": {"hierarchicalNamespaces": false}}}%%', ...lines)).toEqual([
      ['a.b', undefined],
      ['Sea', undefined],
    ]);
  });

  it('keeps a class that has the name of its namespace', () => {
    const { nodes, groups } = read(HEADER, 'namespace Shop {', 'class Shop', '}');
    expect(nodes).toMatchObject([{ id: 'Shop', parent: groups[0]!.id }]);
    expect(groups[0]!.id).not.toBe('Shop');
  });

  it('tells a class named title from a title', () => {
    const { title, nodes } = read(HEADER, 'title Stock', 'title "1" --> "*" Copy; Shelf; Title : +isbn');
    expect([labelText(title), ...nodes.map(({ id }) => id)]).toEqual(['Stock', 'title', 'Copy', 'Shelf', 'Title']);
  });

  it('applies styles and links, and takes no callback for a link', () => {
    const lines = ['class A', 'class B', 'cssClass "A,B" hot', 'classDef hot fill:#f00'];
    const { nodes } = read(HEADER, ...lines, 'link A "/a" "To a"', 'callback B "run" "Runs"');
    expect(nodes.map(({ style, link, tooltip }) => [style?.fill, link?.href, tooltip])).toEqual([
      ['#ff0000', '/a', 'To a'],
      ['#ff0000', undefined, 'Runs'],
    ]);
  });

  it.each([
    [['class A {', '+x'], /^error 2:9 This class is never closed/],
    [['namespace N {', 'class A'], /^error 2:13 This namespace is never closed/],
    [['A => B'], /^error 2:3 Expected a relation/],
    [['A -->'], /^error 2:6 Expected the name of a class/],
    [['class Two, more!'], /^error 2:10 .*backticks/],
  ])('reports %j', (lines, expected) => {
    expect(problems(HEADER, ...lines)).toEqual([expect.stringMatching(expected)]);
  });
});
