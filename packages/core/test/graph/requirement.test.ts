import { describe, expect, it } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { problems, read, rowsOf } from './models.js';

const PAIR = ['requirementDiagram', 'requirement a {', '}', 'element b {', '}'];

describe('requirement diagrams', () => {
  it('shows the type and the fields in a fixed order', () => {
    const lines = [
      'designConstraint "Low mass":::key {',
      'verifyMethod: TEST',
      'text: Under 2 kg: always',
      'id: "R-1"',
      '}',
    ];
    const [requirement] = read('requirementDiagram', ...lines).nodes;
    expect(requirement).toMatchObject({ id: 'Low mass', stereotypes: ['Design Constraint'], classes: ['key'] });
    expect(rowsOf(requirement!)).toEqual([['ID|R-1', 'Text|Under 2 kg: always', 'Verification|Test']]);
  });

  it.each(['copies', 'derives', 'satisfies', 'verifies', 'refines', 'traces'])('points %s at its target', (type) => {
    const { edges } = read(...PAIR, `b - ${type} -> a`, `a <- ${type} - b`, `b-${type}->a`);
    expect(edges).toMatchObject(
      Array(3).fill({ from: 'b', to: 'a', line: 'dashed', fromHead: 'none', toHead: 'open-arrow' }),
    );
    expect(labelText(edges[0]!.label)).toBe(`«${type}»`);
  });

  it('puts the crossed ring at the container', () => {
    expect(read(...PAIR, 'a - contains -> b').edges).toMatchObject([
      { from: 'a', fromHead: 'ring-plus', toHead: 'none', line: 'solid' },
    ]);
  });

  it.each([
    [['a - satisfes -> b'], /^error 6:5 .*Did you mean "satisfies"/],
    [['requirement c {', 'risk: hgih', '}'], /^error 7:7 .*Did you mean "High"/],
    [['element c {', 'risk: low', '}'], /^error 7:1 "risk" is not a field/],
    [['requirment c {', '}'], /^error 6:1 .*Did you mean "requirement"/],
    [['element c {'], /^error 6:11 This block is never closed/],
    [['a - traces -> zzz'], /^warning 6:15 "zzz" is not defined/],
  ])('reports %j', (lines, expected) => {
    expect(problems(...PAIR, ...lines)).toEqual([expect.stringMatching(expected)]);
  });
});
