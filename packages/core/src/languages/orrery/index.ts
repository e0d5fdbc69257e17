import type { DiagramBase } from '../../model/base.js';
import { present } from '../../model/fields.js';
import { Notices } from '../../source/notices.js';
import type { Language, ParseContext } from '../language.js';
import { groundAppearance } from '../styling/ground.js';
import { openingLines } from '../syntax/opening-lines.js';
import { type Building, Directory, type Entry } from './directory.js';
import type { Sheet } from './elements.js';
import { buildGraph } from './graph.js';
import { buildSequence } from './sequence.js';
import { readSheet } from './statements.js';
import { Tokens } from './tokens.js';

const DECLARATION = /^diagram\s+(?:component|sequence)\s*(?:;|\[\s*(?:\]|\w+\s*=))/;

function detect(text: string): boolean {
  const lines = openingLines(text, /^\/\//).slice(0, 4);
  return DECLARATION.test(lines.map((line) => line.split('//')[0]).join('\n'));
}

function build(sheet: Sheet, building: Building, host?: Entry): DiagramBase {
  const { report } = building.notices;
  const directory = new Directory(sheet, building, host);
  const isEmpty = !directory.entries.size && (sheet.kind === 'sequence' || !sheet.body.length);
  const diagram = (sheet.kind === 'sequence' ? buildSequence : buildGraph)(sheet, directory, building);
  if (isEmpty && !report.hasErrors) {
    report.error('empty', 'The diagram has nothing to draw.', sheet.keyword, 'Add a line such as api: Rectangle;');
  }
  return present({ ...diagram, appearance: groundAppearance(sheet.attributes.background_color) });
}

function parse({ source, report }: ParseContext): DiagramBase {
  const notices = new Notices(report);
  const counts = { nodes: 0, edges: 0 };
  const building: Building = {
    notices,
    count: (what, span) => report.limit(what, ++counts[what], span),
    embeddedIn: (entry) => entry.component.embedded && build(entry.component.embedded, building, entry),
  };
  return build(readSheet(new Tokens(source, report), notices), building);
}

/** Orrery's component and sequence diagrams. */
export const orrery: Language = { names: ['orrery', 'orr'], extensions: ['.orr'], detect, parse };
