import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { labelText } from '../../src/model/label.js';
import type { SequenceDiagram, SequenceStep } from '../../src/model/sequence.js';
import { graphOf } from './read.js';

const sequenceOf = (body: string) => parse(`${body}\nshape: sequence_diagram`, { language: 'd2' }) as SequenceDiagram;

function outline(step: SequenceStep): unknown {
  if (step.kind === 'message') return `${step.from}>${step.to}`;
  if (step.kind === 'note') return `${step.participants} ${labelText(step.label)}`;
  if (step.kind === 'fragment')
    return step.sections.flatMap(({ label, steps }) => [labelText(label), ...steps.map(outline)]);
  return 'participant' in step ? `${step.kind} ${step.participant}` : step.kind;
}

test('actors stand in the order of their first mention', () => {
  const { participants } = sequenceOf('b: Bea {shape: person}; c; a -> b');
  expect(participants).toMatchObject([{ id: 'b', figure: 'actor' }, { id: 'c' }, { id: 'a' }]);
});

test('a span lasts from its first message to its last', () => {
  expect(sequenceOf('a -> b.t; b.t.u -> a; a <- b.t; a -> b').steps.map(outline)).toEqual([
    'a>b',
    'activate b',
    'b>a',
    'activate b',
    'deactivate b',
    'b>a',
    'deactivate b',
    'a>b',
  ]);
});

test('groups nest, share the actors, and hold notes', () => {
  const { participants, steps } = sequenceOf(
    'a; b; a.first\nout: Outer {a -> b; in: {b -> a; b."a note"}}\nonly: {a.n}\na -> a',
  );
  expect(participants.map(({ id }) => id)).toEqual(['a', 'b']);
  expect(steps.map(outline)).toEqual(['a first', ['Outer', 'a>b', ['in', 'b>a', 'b a note']], ['only', 'a n'], 'a>a']);
});

test('inside a graph, it is drawn in a node that can be connected', () => {
  const { nodes, edges } = graphOf('s: {shape: sequence_diagram; a -> b}\ns -> next');
  expect((nodes[0]!.embedded as SequenceDiagram).steps.map(outline)).toEqual(['s.a>s.b']);
  expect(edges).toMatchObject([{ from: 's', to: 'next' }]);
});
