import { type Slice, subSlice, trimSlice } from '../../../source/span.js';
import type { MermaidReader } from '../reader.js';
import { StyleBook } from '../styles.js';
import { readTask, type WrittenTask } from './task.js';

const SETTINGS = [
  'dateFormat',
  'axisFormat',
  'tickInterval',
  'todayMarker',
  'weekday',
  'weekend',
  'displayMode',
] as const;
const FLAGS = ['inclusiveEndDates', 'topAxis'] as const;
const KEYWORD = /^(?:(?:dateFormat|axisFormat|tickInterval):|[a-z]+(?=\s|$))/i;
const CLICK = /^click\s+[^\s:]+\s+(?:href\s|call\s|"|[^\s:]+$)/i;
const CALL = /\bcall\s+[^\s(]+\s*\([^()]*\)/;
const LONGEST_SETTING = 200;

/** The statements of a chart, sorted by kind. Settings hold for the whole chart, wherever they stand. */
export interface Statements {
  readonly settings: Partial<Record<(typeof SETTINGS)[number] | (typeof FLAGS)[number], Slice>>;
  readonly excludes: Slice[];
  readonly includes: Slice[];
  readonly sections: { readonly name?: Slice; readonly tasks: WrittenTask[] }[];
  readonly clicks: StyleBook;
}

/** Here a click may have both a link and a callback. */
function readClick(rest: Slice, clicks: StyleBook, { report }: MermaidReader): void {
  const call = /\bhref\s/.test(rest.text) ? CALL.exec(rest.text) : null;
  if (!call) {
    clicks.readClick(rest);
    return;
  }
  const span = subSlice(rest, call.index, call.index + call[0].length);
  report.warn('no-effect', 'A static picture cannot call a function on a click.', span);
  clicks.readClick(trimSlice({ ...rest, text: rest.text.replace(call[0], ' '.repeat(call[0].length)) }));
}

export function readStatements(reader: MermaidReader): Statements {
  const { report } = reader;
  const found: Statements = { settings: {}, excludes: [], includes: [], sections: [], clicks: new StyleBook(report) };
  let count = 0;
  reader.scanner.eat(/[ \t]*[:;]/y);
  reader.eachLine((line) => {
    if (/^(?:#(?!\w+;)[^:]*$|%(?!\w))/.test(line.text)) return;
    const opener = KEYWORD.exec(line.text)?.[0] ?? '';
    const word = opener.toLowerCase().replace(':', '');
    const rest = trimSlice(subSlice(line, opener.length));
    const value = word === 'todaymarker' ? rest : trimSlice(subSlice(rest, 0, `${rest.text};`.search(/\s#|;/)));
    const isNamed = (name: string): boolean => name.toLowerCase() === word;
    const isTask = /^week/.test(word) && rest.text.includes(':');
    const setting = isTask ? undefined : (SETTINGS.find(isNamed) ?? FLAGS.find(isNamed));
    if (setting) {
      if (value.text.length > LONGEST_SETTING) report.fail('limit', `This ${setting} is too long.`, value);
      found.settings[setting] = value;
    } else if (word === 'excludes' || word === 'includes') {
      found[word].push(value);
    } else if (CLICK.test(line.text)) {
      readClick(rest, found.clicks, reader);
    } else {
      report.limit('nodes', ++count, line);
      if (word === 'section' || !found.sections.length) {
        found.sections.push({ name: word === 'section' ? rest : undefined, tasks: [] });
      }
      if (word !== 'section') found.sections.at(-1)?.tasks.push(readTask(line, report));
    }
  });
  return found;
}
