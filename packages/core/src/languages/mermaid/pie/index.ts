import { labelText } from '../../../model/label.js';
import type { PieDiagram, PieSlice } from '../../../model/pie.js';
import { quoted } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { ChartSettings } from '../chart/settings.js';
import { eatString, expectEnd, takeAmount } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';

const SLICE_HINT = 'A slice is written "Label" : 42.';

function readSlice(line: Slice, reader: MermaidReader): PieSlice {
  const scanner = new Scanner(line, reader.report);
  const name =
    eatString(scanner) ??
    scanner.takeUntil(':') ??
    scanner.expected('a slice', didYouMean(line.text.split(' ')[0] ?? '', ['title', 'showData']) ?? SLICE_HINT);
  scanner.skipSpaces();
  scanner.expect(':', '":" after the label', SLICE_HINT);
  const value = takeAmount(scanner, 'A slice');
  scanner.eat('%');
  expectEnd(scanner);
  return { label: reader.label(name), value };
}

function highlight(slices: readonly PieSlice[], { config, report }: MermaidReader): readonly PieSlice[] {
  const name = config.string('pie.highlightSlice');
  if (!name) return slices;
  const names = slices.map(({ label }) => labelText(label));
  if (!names.includes(name)) {
    const message = `No slice is named ${quoted(name)}, so none is highlighted.`;
    report.warn('no-effect', message, config.spanOf('pie.highlightSlice'), didYouMean(name, names));
  }
  return slices.map((slice, index) => (names[index] === name ? { ...slice, highlighted: true } : slice));
}

/** A scheme of two or three main colours fills the first slices that `pie1` to `pie3` do not. */
function withMainColors(
  slices: readonly PieSlice[],
  settings: ChartSettings,
  { config }: MermaidReader,
): readonly PieSlice[] {
  const isScheme = ['primaryColor', 'secondaryColor'].every((name) => config.spanOf(`themeVariables.${name}`));
  if (!isScheme) return slices;
  const colors = ['primaryColor', 'secondaryColor', 'tertiaryColor'].map((name) => settings.color(name));
  return slices.map((slice, index) =>
    colors[index] && !settings.color(`pie${index + 1}`) ? { ...slice, color: colors[index] } : slice,
  );
}

function parse(reader: MermaidReader): PieDiagram {
  const { scanner, config, report } = reader;
  const slices: PieSlice[] = [];
  scanner.skipWhitespace();
  let showValues = scanner.eatWord('showData') !== undefined;
  reader.eachLine((line) => {
    if (line.text.toLowerCase() === 'showdata') showValues = true;
    else if (line.text !== 'title') slices.push(readSlice(line, reader));
    report.limit('nodes', slices.length, line);
  });

  const settings = new ChartSettings(reader);
  return {
    kind: 'pie',
    type: 'pie',
    ...settings.title('pieTitleTextColor', 'themeVariables.pieTitleTextSize'),
    slices: highlight(withMainColors(slices, settings, reader), reader),
    showValues,
    hole: config.number('pie.donutHole', 0, 0.9),
    labelPosition: config.number('pie.textPosition', 0, 1),
    legendPosition: config.choice('pie.legendPosition', ['top', 'bottom', 'left', 'right', 'center']),
    sliceText: settings.lettering('pieSectionTextColor', 'themeVariables.pieSectionTextSize'),
    legendText: settings.lettering('pieLegendTextColor', 'themeVariables.pieLegendTextSize'),
    sliceOutline: settings.ruling('pieStrokeColor', 'themeVariables.pieStrokeWidth'),
    rim: settings.ruling('pieOuterStrokeColor', 'themeVariables.pieOuterStrokeWidth'),
    opacity: config.number('themeVariables.pieOpacity', 0, 1),
  };
}

export const pie: MermaidFamily = { keywords: ['pie'], parse };
