import { afterEach, describe, expect, test, vi } from 'vitest';
import { parse, render } from '../../src/index.js';
import type { GanttDiagram } from '../../src/model/gantt.js';
import { labelText } from '../../src/model/label.js';
import { findings } from '../support/findings.js';

const chart = (...lines: string[]) => ['gantt', ...lines].join('\n');
const model = (...lines: string[]) => parse(chart(...lines)) as GanttDiagram;
const tasks = (...lines: string[]) => model(...lines).sections.flatMap((section) => section.tasks);
const iso = (time: number) => new Date(time).toISOString().replace(/(T00:00)?(:00)?\.000Z|Z/, '');
const spans = (...lines: string[]) => tasks(...lines).map(({ start, end }) => `${iso(start)} ${iso(end)}`);

describe('dates', () => {
  test.each([
    ['YYYY-MM-DD', '2030-03-04', '2030-03-04'],
    ['DD/MM/YY', '04/03/30', '2030-03-04'],
    ['Do MMMM YYYY', '22nd February 2030', '2030-02-22'],
    ['MMM YYYY', 'Sep 2030', '2030-09-01'],
    ['YYYY-[Q]Q', '2030-Q3', '2030-07-01'],
    ['YYYY DDD', '2030 60', '2030-03-01'],
    ['YYYYMMDD', '20300304', '2030-03-04'],
    ['YYYY', '0079', '0079-01-01'],
    ['YYYY-MM-DD h:mm a', '2030-03-04 12:05 am', '2030-03-04T00:05'],
    ['YYYY-MM-DD h:mm A', '2030-03-04 1:05 PM', '2030-03-04T13:05'],
    ['YYYY-MM-DDTHH:mmZ', '2030-03-04T10:00+02:30', '2030-03-04T07:30'],
    ['ss.S', '01.5', '1970-01-01T00:00:01.500'],
    ['mm:ss', '90:00', '1970-01-01T01:30'],
    ['s', '3600', '1970-01-01T01:00'],
    ['X', '86400', '1970-01-02'],
    ['x', '60000', '1970-01-01T00:01'],
    ['YYYY-MM', '2030-03-04 10:00', '2030-03-04T10:00'],
  ])('%s reads %s', (format, written, expected) => {
    expect(iso(tasks(`dateFormat ${format}`, `A : ${written}, 1s`)[0]!.start)).toBe(expected);
  });

  test.each([
    ['1.5d', '2030-02-01T12:00'],
    ['2w', '2030-02-14'],
    ['1M', '2030-02-28'],
    ['1y', '2031-01-31'],
    ['90m', '2030-01-31T01:30'],
    ['500ms', '2030-01-31T00:00:00.500'],
  ])('a length of %s', (length, end) => {
    expect(spans(`A : 2030-01-31, ${length}`)).toEqual([`2030-01-31 ${end}`]);
  });

  test('inclusiveEndDates works through the last date', () => {
    expect(spans('inclusiveEndDates', 'A : 2030-03-04, 2030-03-05')).toEqual(['2030-03-04 2030-03-06']);
  });

  test('a day that the month lacks runs on, with a warning', () => {
    expect(spans('A : 2030-02-30, 1d')).toEqual(['2030-03-02 2030-03-03']);
    expect(findings(chart('A : 2030-02-30, 1d'))).toEqual(['warning bad-date 2:5']);
  });

  test('bare numbers count from zero', () => {
    expect(spans('A : 2, 5')).toEqual(['1970-01-03 1970-01-06']);
    expect(model('A : 2, 5').dated).toBe(false);
  });
});

describe('order', () => {
  test('a task follows the one before it, across sections', () => {
    expect(spans('A : 2030-03-04, 2d', 'section Next', 'B : 3d')[1]).toBe('2030-03-06 2030-03-09');
  });

  test('after takes the latest end and until the earliest start, also of later tasks', () => {
    const [after, until] = spans(
      'X : after a b, 1d',
      'Y : 2030-03-01, until b a',
      'A : a, 2030-03-04, 9d',
      'B : b, 2030-03-06, 1d',
    );
    expect(after).toBe('2030-03-13 2030-03-14');
    expect(until).toBe('2030-03-01 2030-03-04');
  });

  test('a repeated id means the nearest task above', () => {
    expect(spans('A : a, 2030-03-04, 1d', 'B : a, after a, 1d', 'C : after a, 1d')[2]).toBe('2030-03-06 2030-03-07');
  });

  test('an id may stand before a length alone', () => {
    expect(spans('A : 2030-03-04, 1d', 'B : b, 2d', 'C : 9d', 'D : after b, 1d')[3]).toBe('2030-03-07 2030-03-08');
  });

  test('a chain as long as the limit, written backwards, is resolved', () => {
    const chain = Array.from({ length: 1999 }, (_, index) => `T : t${index}, after t${index + 1}, 1h`);
    const [first] = tasks(...chain, 'T : t1999, 2030-01-01, 1h');
    expect(first!.end - Date.UTC(2030, 0, 1)).toBe(2000 * 3_600_000);
  });
});

describe('days off', () => {
  // The 4th of March 2030 is a Monday.
  test('a weekend inside a task lengthens it', () => {
    expect(spans('excludes weekends', 'A : 2030-03-07, 4d')).toEqual(['2030-03-07 2030-03-13']);
  });

  test('a weekend between two tasks stays blank', () => {
    expect(spans('excludes weekends', 'A : 2030-03-04, 5d', 'B : 1d')).toEqual([
      '2030-03-04 2030-03-09',
      '2030-03-11 2030-03-12',
    ]);
  });

  test('the weekend may start on Friday', () => {
    expect(spans('excludes weekends', 'weekend friday', 'A : 2030-03-04, 4d', 'B : 1d')[1]).toBe(
      '2030-03-10 2030-03-11',
    );
  });

  test('dates and weekdays add up over several lines, and includes wins', () => {
    const lines = ['excludes tuesday', 'excludes 2030-03-06, 2030-03-07', 'includes 2030-03-07', 'A : 2030-03-04, 3d'];
    expect(spans(...lines)).toEqual(['2030-03-04 2030-03-09']);
  });

  test('a stated end does not move', () => {
    expect(spans('excludes weekends', 'A : 2030-03-07, 2030-03-12')).toEqual(['2030-03-07 2030-03-12']);
  });
});

describe('statements', () => {
  test('tags are read, and a vert takes no row', () => {
    const { sections, markers } = model(
      'A : crit, done, a, 2030-03-04, 1d',
      'M : milestone, 0d',
      'V : vert, 2030-03-09, 1d',
    );
    expect(sections[0]!.tasks).toMatchObject([{ id: 'a', critical: true, status: 'done' }, { milestone: true }]);
    expect(markers.map(({ at }) => iso(at))).toEqual(['2030-03-09']);
  });

  test('a name may hold colons, and may start with a keyword', () => {
    const names = tasks('dateFormat HH:mm', 'Step 1: mix :10:00, 5m', 'Click through it :5m', 'Weekend shift : 5m');
    expect(names.map(({ label }) => labelText(label))).toEqual(['Step 1: mix', 'Click through it', 'Weekend shift']);
  });

  test('a click keeps its link beside a callback, and loses an unsafe one', () => {
    const lines = [
      'A : a, 2030-03-04, 1d',
      'B : b, after a, 1d',
      'click a call show() href "/a"',
      'click b href "javascript:x"',
    ];
    expect(tasks(...lines).map(({ link }) => link?.href)).toEqual(['/a', undefined]);
    expect(render(chart(...lines)).svg).toContain('<a href="/a"');
  });
});

test.each([
  [['A : a, soon, 1d'], 'error bad-date 2:8'],
  [['A : 2030-13-01, 1d'], 'error bad-date 2:5'],
  [['no colon here'], 'error syntax 2:1'],
  [['A : don, a, 2030-03-04, 1d'], 'error syntax 2:5'],
  [['A : 2030-03-04, 3dX'], 'warning bad-date 2:17'],
  [['A : 2030-03-04, 2030-03-01'], 'warning bad-range 2:17'],
  [['A : 2030-03-04, 1d', 'B : after nope, 1d'], 'warning unknown-id 3:11'],
  [['A : a, after b, 1d', 'B : b, after a, 1d'], 'error cycle 2:8'],
  [['weekday mondy', 'A : 1d'], 'error syntax 2:9'],
  [['tickInterval 1decade', 'A : 1d'], 'warning bad-setting 2:14'],
  [['excludes weekdays', 'A : 1d'], 'warning bad-date 2:10'],
  [['excludes weekends monday tuesday wednesday thursday friday', 'A : 1d'], 'error bad-date 2:10'],
  [['A : 2030-03-04, 99999999999y'], 'error limit 2:17'],
  [['dateFormat X', 'A : 99999999999999999999, 1d'], 'error limit 3:5'],
  [['excludes weekends', 'A : 2030-03-04, 7000y'], 'error limit 3:17'],
])('%j gives %s', (lines, finding) => {
  expect(findings(chart(...lines))).toEqual([finding]);
});

describe('time zones', () => {
  afterEach(() => vi.unstubAllEnvs());

  test('the SVG is the same in each, across a change of the clocks', () => {
    const source = chart('excludes weekends', 'axisFormat %a %d %H:%M %Z', 'A : 2030-03-07, 4d', 'B : 36h', 'C : 1M');
    const drawn = ['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'].map((zone) => {
      vi.stubEnv('TZ', zone);
      return { offset: new Date(2030, 0).getTimezoneOffset(), svg: render(source, { today: '2030-03-12' }).svg };
    });
    expect(new Set(drawn.map(({ offset }) => offset)).size).toBe(3);
    expect(new Set(drawn.map(({ svg }) => svg)).size).toBe(1);
  });
});
