import { didYouMean, type Language, quoted, type Reporter, type Scanner, type Slice } from '@inkfence/core/extend';
import { readAttributes } from '../syntax/attributes.js';
import { type Body, eachStatement, keywordLanguage } from '../syntax/language.js';
import { failUnknown, lookUp, readId, readString } from '../syntax/tokens.js';
import type { Conductor, Device, SldDiagram } from './model.js';
import { SYMBOLS } from './symbols.js';
import { voltagesIn } from './voltage.js';

const SYNONYMS: Readonly<Record<string, Device['type']>> = {
  grid: 'utility',
  busbar: 'bus',
  'circuit-breaker': 'breaker',
  disconnect: 'switch',
  isolator: 'switch',
  earth: 'ground',
  pv: 'solar',
  vt: 'pt',
};
const SIGN = /-{1,2}>|--/y;

function typeOf(word: Slice, report: Reporter): Device['type'] {
  const name = word.text.toLowerCase().replaceAll('_', '-');
  const types = ['bus', ...Object.keys(SYMBOLS)] as Device['type'][];
  return (
    types.find((type) => type === name) ?? lookUp(SYNONYMS, name) ?? failUnknown(report, 'device type', word, types)
  );
}

function readDevice(scanner: Scanner, id: Slice): Device {
  const { report } = scanner;
  const type = typeOf(readId(scanner, 'a device type'), report);
  const attributes = readAttributes(scanner);
  const voltage = attributes.get('voltage');
  if (voltage && !voltagesIn(voltage.text).length) {
    const message = `${quoted(voltage.text)} is not a voltage, so it is shown but sets no band.`;
    report.warn('bad-value', message, voltage, 'Give the unit, as in 400 V, 11 kV or 11 kV/400 V.');
  }
  const device = {
    id: id.text,
    type,
    label: attributes.text('label') ?? id.text,
    rating: attributes.text('rating'),
    voltage: voltage?.text,
    note: attributes.text('note'),
    open: attributes.flag(['open', 'closed']) === 'open',
    span: { start: id.start, end: id.end },
  };
  attributes.finish();
  return device;
}

/** `a -> b -> c [cable: …]`. What is in the brackets belongs to the last conductor. */
function readRun(scanner: Scanner, first: Slice): { ids: Slice[]; conductors: Conductor[] } {
  const ids = [first];
  const conductors: Conductor[] = [];
  const hint = 'Declare a device as "T1 = transformer", and connect two as "T1 -> B1".';
  let from = first;
  for (let sign: Slice | undefined = scanner.expect(SIGN, '"=" or "->"', hint); sign; sign = scanner.eat(SIGN)) {
    const to = readId(scanner, 'the id of a device');
    if (to.text === from.text) scanner.report.fail('syntax', 'A conductor needs two different ends.', to);
    const string = readString(scanner);
    const attributes = readAttributes(scanner);
    const label = [string?.text ?? attributes.text('label'), attributes.text('cable')].filter(Boolean).join('\n');
    attributes.finish();
    scanner.report.limit('edges', conductors.length + 1, to);
    conductors.push({ from: from.text, to: to.text, directed: sign.text !== '--', label: label || undefined });
    ids.push(to);
    from = to;
    scanner.skipSpaces();
  }
  return { ids, conductors };
}

function readSld({ statements, report }: Body): SldDiagram {
  const devices = new Map<string, Device>();
  const declared = new Set<string>();
  const conductors: Conductor[] = [];
  const named: Slice[] = [];
  eachStatement(statements, report, (scanner) => {
    const id = readId(scanner, 'the id of a device');
    scanner.skipSpaces();
    if (scanner.eat('=')) {
      if (declared.has(id.text)) report.fail('duplicate', `The id ${quoted(id.text)} is used twice.`, id);
      declared.add(id.text);
      report.limit('nodes', declared.size, id);
      devices.set(id.text, readDevice(scanner, id));
      return;
    }
    const run = readRun(scanner, id);
    report.limit('edges', conductors.length + run.conductors.length, id);
    for (const conductor of run.conductors) conductors.push(conductor);
    for (const end of run.ids) named.push(end);
  });
  for (const id of named.filter(({ text }) => !declared.has(text))) {
    const hint = didYouMean(id.text, declared) ?? `Declare it, as in: ${id.text} = breaker.`;
    report.error('unknown-device', `There is no device ${quoted(id.text)}.`, id, hint);
  }
  return { kind: 'sld', type: 'sld', devices: [...devices.values()], conductors };
}

export const sldLanguage: Language = keywordLanguage('sld', readSld);
