import type { TimelineDiagram, TimelineEvent, TimelinePeriod, TimelineSection } from '../../../model/timeline.js';
import { type Slice, subSlice } from '../../../source/span.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { variableStyle } from '../variable-style.js';

const SCALE_LENGTH = 12;
const SEPARATOR = /^:|:(?=\s|$)/g;
/** Where a line has no spaced colon, its first one serves, unless that is part of a time or an address. */
const TIGHT_SEPARATOR = /(?<!\d):(?!\/\/)|:(?![\d/])/;

type Period = Omit<TimelinePeriod, 'events'> & { readonly events: TimelineEvent[] };
type Section = Omit<TimelineSection, 'periods'> & { readonly periods: Period[] };

/** The period, which is empty on a line that continues the last one, and then the events. */
function splitAtColons(line: Slice): Slice[] {
  const spaced = [...line.text.matchAll(SEPARATOR)].map(({ index }) => index);
  const tight = spaced.length ? -1 : line.text.search(TIGHT_SEPARATOR);
  const cuts = tight < 0 ? spaced : [tight];
  return [-1, ...cuts].map((cut, index) => subSlice(line, cut + 1, cuts[index]));
}

function parse(reader: MermaidReader): TimelineDiagram {
  const { scanner, report, config } = reader;
  const direction = /T[DB]/i.test(scanner.eat(/[^\S\n]+(?:LR|TD|TB)(?=[^\S\n]*(?:\n|$|%%))/iy)?.text ?? '');
  const isOneColor = config.boolean('timeline.disableMulticolor') ?? false;
  const variables = config.under('themeVariables');
  const styles = Array.from({ length: SCALE_LENGTH }, (_, index) =>
    variableStyle(variables, { fill: `cScale${index}`, color: `cScaleLabel${index}` }, report),
  );
  const colored = (hue: number): Pick<Period, 'hue' | 'style'> => ({ hue, style: styles[hue % SCALE_LENGTH] });
  const sections: Section[] = [];
  let count = 0;

  const addPeriod = (name: Slice): void => {
    const section = sections.at(-1) ?? { periods: [], hue: 0 };
    if (!sections.length) sections.push(section);
    const hue = section.label || isOneColor ? section.hue : section.periods.length;
    section.periods.push({ label: reader.label(name), events: [], ...colored(hue) });
  };
  reader.eachLine((line) => {
    if (/^#(?!\w+;)/.test(line.text) && !line.text.includes(': ')) return;
    report.limit('nodes', ++count, line);
    if (/^section\s/i.test(line.text)) {
      sections.push({
        label: reader.label(subSlice(line, 'section'.length)),
        periods: [],
        ...colored(sections.length),
      });
      return;
    }
    const [name, ...events] = splitAtColons(line);
    count += events.length;
    report.limit('nodes', count, line);
    if (name?.text) addPeriod(name);
    const period =
      sections.at(-1)?.periods.at(-1) ??
      report.fail('syntax', 'This event has no period before it.', line, 'Write "period : event".');
    for (const event of events) if (event.text.trim()) period.events.push({ label: reader.label(event) });
  });
  return { kind: 'timeline', type: 'timeline', direction: direction ? 'TB' : 'LR', sections };
}

export const timeline: MermaidFamily = { keywords: ['timeline'], parse };
