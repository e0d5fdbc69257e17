import { describe, expect, test } from 'vitest';
import { overlaps, union } from '../../src/layout/geometry.js';
import type { GanttDiagram } from '../../src/model/gantt.js';
import type { JourneyDiagram } from '../../src/model/journey.js';
import type { KanbanDiagram } from '../../src/model/kanban.js';
import { labelText } from '../../src/model/label.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { boxOf, edgeOf, hookOf, hooks, routeOf, texts, wordsOf } from '../support/scene.js';
import { diagnostics, model, problems, scene } from './support.js';

const day = (time: number) => new Date(time).toISOString().slice(0, 10);
const tasksOf = (source: string) => model<GanttDiagram>(source).sections.flatMap(({ tasks }) => tasks);
const datesOf = (source: string) =>
  Object.fromEntries(tasksOf(source).map(({ id, start, end }) => [id, `${day(start)} ${day(end)}`]));
/** The sixth of January 2025 was a Monday. An end is the day after the last one worked. */
const plan = (body: string) => `gantt\nstart 2025-01-06\n${body}`;

describe('gantt dates', () => {
  test.each([
    ['10d', '2025-01-16'],
    ['5bd', '2025-01-11'],
    ['6bd', '2025-01-14'],
    ['2w', '2025-01-20'],
    ['1m', '2025-02-06'],
    ['1.5m', '2025-02-21'],
    ['1q', '2025-04-06'],
    ['1y', '2026-01-06'],
  ])('%s ends on %s', (length, end) => expect(datesOf(plan(`${length} A`)).A).toBe(`2025-01-06 ${end}`));

  test('a month from the 31st ends on the last day of a shorter month', () => {
    expect(datesOf('gantt\nstart 2024-01-31\n1m A').A).toBe('2024-01-31 2024-02-29');
  });

  test('business days skip weekends and holidays, and follow the work week', () => {
    expect(datesOf(plan('holiday\n  2025-01-13 -> 2025-01-14 Rest\n5bd A\n2bd B')).B).toBe('2025-01-15 2025-01-17');
    expect(datesOf(plan('workweek sun-thu\n4bd A\n1bd B')).B).toBe('2025-01-12 2025-01-13');
  });

  test('what follows a parallel block waits for its longest branch', () => {
    expect(datesOf(plan('parallel\n  [G]\n    2d A\n    3d B\n  4d C\n0d D'))).toEqual({
      A: '2025-01-06 2025-01-08',
      B: '2025-01-08 2025-01-11',
      C: '2025-01-06 2025-01-10',
      D: '2025-01-11 2025-01-11',
    });
  });

  test('offsets delay or advance a task, and a date pins one', () => {
    const across = 'parallel\n  [G]\n    5bd A\n      -> H.B | offset: 2bd\n  [H]\n    1bd B';
    expect(datesOf(plan(across)).B).toBe('2025-01-15 2025-01-16');
    expect(datesOf(plan('5d A\n  -> B | offset: -2d\n1d B')).B).toBe('2025-01-09 2025-01-10');
    expect(datesOf(plan('1d A\n1d B | offset: 1w')).B).toBe('2025-01-14 2025-01-15');
    expect(datesOf(plan('9d A\n2025-01-08 -> 1d B\n1d C')).C).toBe('2025-01-09 2025-01-10');
  });

  test('without a start, day 1 is a Monday', () => {
    const [first, second] = tasksOf('gantt\n5bd A\n1bd B');
    expect([first!.end, second!.start].map((time) => time / 86_400_000)).toEqual([5, 7]);
  });

  test('the critical path is the chain that decides the end, through dependencies', () => {
    const body = 'parallel\n  [G]\n    6d A\n      -> D\n    1d B\n  [H]\n    2d C\n    4d D\n1d E';
    const critical = (source: string) => tasksOf(source).flatMap(({ id, critical }) => (critical ? id : []));
    expect(critical(plan(`critical-path\n${body}`))).toEqual(['A', 'D', 'E']);
    expect(critical(plan(body))).toEqual([]);
  });

  test('sort tag makes a lane of each value', () => {
    const { sections } = model<GanttDiagram>(
      plan('sort tag:t\ntag Team t X(red), Y(blue)\n1d A | t: Y\n1d B\n[G] | t: X\n  1d C'),
    );
    expect(sections.map(({ label, tasks }) => `${labelText(label)} ${tasks.map(({ id }) => id)}`)).toEqual([
      'X C',
      'Y A',
      'Other B',
    ]);
  });

  test.each([
    ['3x A', 'error bad-duration 3:1'],
    ['Paint', 'error syntax 3:1'],
    ['2025-02-30 -> 1d A', 'error bad-date 3:1'],
    ['1d A | 140%', 'error bad-value 3:8'],
    ['1d A\n  -> Z', 'error unknown-task 4:6'],
    ['1d A\n1d B\n  -> A', 'error cycle 3:4'],
    ['9000y A', 'error bad-date 3:1'],
  ])('%j gives %s', (body, problem) => expect(problems(plan(body))).toEqual([problem]));
});

describe('gantt pictures', () => {
  const body = 'parallel\n  4d A\n    -> C\n  9d B\n  6d C';

  test('an arrow runs from the end of one bar to the start of the next, around what lies between', () => {
    const picture = scene(plan(`dependencies\n${body}`));
    const [a, b, c] = ['A', 'B', 'C'].map((id) => boxOf(hookOf(picture, id)));
    const route = routeOf(edgeOf(picture, 'A', 'C'));
    expect(Math.abs(route[0]!.x - a!.x - a!.width)).toBeLessThan(10);
    expect(Math.abs(route.at(-1)!.x - c!.x)).toBeLessThan(12);
    expect(route.slice(1).some((end, index) => overlaps(union([route[index]!, end]), b!))).toBe(false);
  });

  test('there are no arrows without the option', () => {
    expect(hooks(scene(plan(body)), 'edge')).toEqual([]);
  });

  test('progress fills its share of the bar', () => {
    const [whole, finished] = hookOf(scene(plan('10d A | 40%')), 'A').items.map((item) => boundsOf([item]));
    expect(finished!.width / whole!.width).toBeCloseTo(0.4);
    expect(finished!.x).toBe(whole!.x);
  });
});

describe('timeline', () => {
  test('dates, ranges and durations', () => {
    const source = 'timeline\n0987 A\n2020-05->2021 B\n2020 -> 2020 C\n2026-01->1.25y D\n2026-07-15->?2w E';
    expect(datesOf(source)).toEqual({
      A: '0987-01-01 0987-01-01',
      B: '2020-05-01 2021-01-01',
      C: '2020-01-01 2021-01-01',
      D: '2026-01-01 2027-04-01',
      E: '2026-07-15 2026-07-29',
    });
    expect(tasksOf(source).flatMap(({ id, uncertain }) => (uncertain ? id : []))).toEqual(['E']);
  });

  test('distance is in proportion to time', () => {
    const picture = scene('timeline\n2000 A\n2010 B\n2040 C');
    const [a, b, c] = ['A', 'B', 'C'].map((id) => boxOf(hookOf(picture, id)).x);
    expect((c! - b!) / (b! - a!)).toBeCloseTo(3, 1);
  });

  test('an era takes in its last date, unless the next starts on it', () => {
    const { eras } = model<GanttDiagram>('timeline\nera 2000->2004 A\nera 2004->2006 B\n2001 X');
    expect(eras!.map(({ end }) => day(end))).toEqual(['2004-01-01', '2007-01-01']);
  });

  test('bad events have positions', () => {
    expect(problems('timeline\nSoon A\n2020-13 B\n2020->2010 C')).toEqual([
      'error syntax 2:1',
      'error bad-date 3:1',
      'error bad-date 4:7',
    ]);
  });
});

describe('kanban and journey-map', () => {
  test('cards belong to the column above, with a chip for each tag and its default', () => {
    const { columns } = model<KanbanDiagram>(
      'kanban\ntag P p Hi(red), Lo(gray) default\n[A]\nOne | p: Hi\n  More\n[B]\n  Two',
    );
    const cards = columns.map(({ cards: [card] }) => [card!.id, labelText(card!.description), card!.tags![0]!.hue]);
    expect(cards).toEqual([
      ['One', 'More', 'red'],
      ['Two', '', 'gray'],
    ]);
  });

  test('a column over its limit warns, and shows both numbers', () => {
    const source = 'kanban\n[A] | wip: 1\nOne\nTwo';
    expect(problems(source)).toEqual(['warning over-limit 2:12']);
    expect(texts(scene(source).items).map(wordsOf)).toContain('2 / 1');
  });

  test('a step has a score in any of its forms, a feeling and remarks', () => {
    const { sections } = model<JourneyDiagram>('journey-map\nA | 4\nB | 1 Cross\n  pain: Slow\nC | score: 3\nD');
    const { steps } = sections[0]!;
    expect(steps.map(({ score }) => score)).toEqual([4, 1, 3, undefined]);
    expect([labelText(steps[1]!.description), labelText(steps[1]!.remarks![0]!.label)]).toEqual([
      'Cross',
      'Pain: Slow',
    ]);
    expect(diagnostics('journey-map\nA | 7')).toMatchObject([{ code: 'bad-value', line: 2, column: 5 }]);
  });
});
