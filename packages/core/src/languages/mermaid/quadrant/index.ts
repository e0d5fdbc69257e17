import type { Label } from '../../../model/label.js';
import type { QuadrantAxis, QuadrantDiagram, QuadrantPoint } from '../../../model/quadrant.js';
import { quoted } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, subSlice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { ChartSettings } from '../chart/settings.js';
import { takeNumber } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { takeNames } from '../styles.js';
import { type PointStyle, readPointStyle } from './point-style.js';

const QUADRANTS = [1, 2, 3, 4];
const STATEMENTS = ['title', 'x-axis', 'y-axis', 'classDef', ...QUADRANTS.map((number) => `quadrant-${number}`)];

interface WrittenPoint extends QuadrantPoint {
  readonly className?: Slice;
}

/** The first match of `pattern`'s group that is not inside double quotes. */
function findUnquoted(line: Slice, pattern: RegExp): RegExpExecArray | undefined {
  for (const match of line.text.matchAll(new RegExp(`"[^"]*"|(${pattern.source})`, 'g'))) if (match[1]) return match;
  return undefined;
}

function readAxis(rest: Slice, reader: MermaidReader): QuadrantAxis {
  const arrow = findUnquoted(rest, /-{2,8}>/);
  if (!arrow) return { low: reader.label(rest) };
  const low = reader.label(subSlice(rest, 0, arrow.index));
  const high = reader.label(subSlice(rest, arrow.index + arrow[0].length));
  return high.length ? { low, high } : { low: [...low, { kind: 'text', text: ' →' }] };
}

function takeCoordinate(scanner: Scanner): number {
  scanner.skipSpaces();
  const start = scanner.offset;
  const value = takeNumber(scanner, 'a number from 0 to 1');
  if (value < 0 || value > 1) scanner.report.fail('bad-value', 'A point must lie from 0 to 1.', scanner.since(start));
  return value;
}

function readPoint(line: Slice, reader: MermaidReader): WrittenPoint {
  const opener = findUnquoted(line, /:\s*\[/);
  if (!opener) {
    const hint = didYouMean(line.text.split(' ')[0] ?? '', STATEMENTS) ?? 'A point is written Name: [0.3, 0.6].';
    return new Scanner(line, reader.report).expected('an axis, a quadrant or a point', hint);
  }
  const head = subSlice(line, 0, opener.index);
  const classAt = findUnquoted(head, /:::/)?.index;
  const scanner = new Scanner(subSlice(line, opener.index + opener[0].length), reader.report);
  const x = takeCoordinate(scanner);
  scanner.expect(',', '"," between x and y');
  const y = takeCoordinate(scanner);
  scanner.expect(']', '"]"');
  return {
    label: reader.label(subSlice(head, 0, classAt)),
    x,
    y,
    className: classAt === undefined ? undefined : trimSlice(subSlice(head, classAt + 3)),
    ...readPointStyle(scanner.takeRest(), reader.report),
  };
}

/** Gives each point the chart's style, then its class's, then its own. */
function stylePoints(
  points: readonly WrittenPoint[],
  classes: ReadonlyMap<string, PointStyle>,
  reader: MermaidReader,
): QuadrantPoint[] {
  const color = new ChartSettings(reader).color('quadrantPointFill');
  const usual = { color, radius: reader.config.number('quadrantChart.pointRadius', 0, 100), ...classes.get('default') };
  return points.map(({ className, ...point }) => {
    if (!className) return { ...usual, ...point };
    if (!classes.has(className.text)) {
      const hint = didYouMean(className.text, classes.keys());
      reader.report.warn('unknown-class', `No classDef defines ${quoted(className.text)}.`, className, hint);
    }
    return { ...usual, ...classes.get(className.text), ...point, classes: [className.text] };
  });
}

/** A semicolon before a keyword, or between two points. Any other is part of a name or a style. */
const BEFORE_STATEMENT =
  /;(?=\s{0,8}(?:[xy]-axis|quadrant-\d|classDef)\s)|;(?<=\d\s?\][^;"]{0,200};)(?=[^;[]{1,200}:\s{0,8}\[)/g;

function parse(reader: MermaidReader): QuadrantDiagram {
  const { report } = reader;
  const axes = new Map<string, QuadrantAxis>();
  const labels = new Map<number, Label>();
  const classes = new Map<string, PointStyle>();
  const points: WrittenPoint[] = [];
  const readStatement = (written: Slice): void => {
    const hasTerminator = written.text.endsWith(';') && !/[#&]\w{1,32};$/.test(written.text.slice(-40));
    const line = subSlice(written, 0, written.text.length - (hasTerminator ? 1 : 0));
    const scanner = new Scanner(line, report);
    const axis = ['x', 'y'].find((name) => scanner.eatWord(`${name}-axis`));
    const quadrant = axis ? undefined : QUADRANTS.find((number) => scanner.eatWord(`quadrant-${number}`));
    if (axis) axes.set(axis, readAxis(scanner.takeRest(), reader));
    else if (quadrant) labels.set(quadrant, reader.label(scanner.takeRest()));
    else if (scanner.eatWord('classDef')) {
      const names = takeNames(scanner, 'a class name');
      const style = readPointStyle(scanner.takeRest(), report);
      for (const { text } of names) classes.set(text, { ...classes.get(text), ...style });
    } else if (line.text) points.push(readPoint(line, reader));
    report.limit('nodes', points.length, line);
  };
  reader.eachLine((line) => {
    let from = 0;
    for (const { index } of line.text.matchAll(BEFORE_STATEMENT)) {
      readStatement(trimSlice(subSlice(line, from, index)));
      from = index + 1;
    }
    readStatement(trimSlice(subSlice(line, from)));
  });

  const settings = new ChartSettings(reader);
  const config = reader.config.under('quadrantChart');
  const axisOf = (name: 'x' | 'y', opposite: boolean): QuadrantAxis => ({
    ...axes.get(name),
    opposite,
    text: settings.lettering(`quadrant${name}AxisTextFill`, `quadrantChart.${name}AxisLabelFontSize`),
    gap: config.number(`${name}AxisLabelPadding`, 0, 200),
  });
  const border = (name: string): QuadrantDiagram['frame'] =>
    settings.ruling(`quadrant${name}BorderStrokeFill`, `quadrantChart.quadrant${name}BorderStrokeWidth`);
  return {
    kind: 'quadrant',
    type: 'quadrant',
    ...settings.title('quadrantTitleFill', 'quadrantChart.titleFontSize'),
    ...settings.size('quadrantChart.chartWidth', 'quadrantChart.chartHeight'),
    quadrants: QUADRANTS.map((number) => ({
      label: labels.get(number),
      color: settings.color(`quadrant${number}Fill`),
      text: settings.lettering(`quadrant${number}TextFill`, 'quadrantChart.quadrantLabelFontSize'),
    })),
    points: stylePoints(points, classes, reader),
    x: axisOf('x', config.choice('xAxisPosition', ['top', 'bottom']) !== 'bottom' && !points.length),
    y: axisOf('y', config.choice('yAxisPosition', ['left', 'right']) === 'right'),
    pointText: settings.lettering('quadrantPointTextFill', 'quadrantChart.pointLabelFontSize'),
    pointGap: config.number('pointTextPadding', 0, 100),
    labelInset: config.number('quadrantTextTopPadding', 0, 100),
    dividers: border('Internal'),
    frame: border('External'),
  };
}

export const quadrant: MermaidFamily = { keywords: ['quadrantChart'], parse };
