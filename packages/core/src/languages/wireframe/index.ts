import { labelText } from '../../model/label.js';
import type { WireframeDiagram } from '../../model/wireframe.js';
import { linesOf } from '../../source/lines.js';
import { type Slice, subSlice } from '../../source/span.js';
import type { Language, ParseContext } from '../language.js';
import { END, OPENER } from './blocks.js';
import { wireLabel } from './controls.js';
import { ScreenReader } from './reader.js';

const HEADER = /^(?:[Ww]ireframe *(?::|$)|wireframe )/;
/** Code is matched only so that a comment inside it is kept. */
const CODE_OR_COMMENT = /```.*?(?:```|$)|`[^`\n]*`|<!--.*?(?:-->|$)/gs;

function withoutComments(source: Slice): Slice {
  const blank = (match: string): string => (match.startsWith('`') ? match : match.replace(/[^\n]/g, ' '));
  return { ...source, text: source.text.replace(CODE_OR_COMMENT, blank) };
}

function detect(text: string): boolean {
  const lines = text
    .trimStart()
    .split('\n')
    .map((line) => line.trim());
  const [first = ''] = lines;
  if (/^wireframe *(?::|$)/i.test(first) || OPENER.test(first)) return true;
  return lines.some((line) => END.test(line)) && lines.some((line) => OPENER.test(line));
}

function parse({ source: written, report }: ParseContext): WireframeDiagram {
  const source = withoutComments(written);
  const lines = linesOf(source);
  const [first] = lines;
  const header = HEADER.exec(first?.text ?? '');
  const name = first && header ? wireLabel(subSlice(first, header[0].length), report) : [];
  const screen = new ScreenReader(source, header ? lines.slice(1) : lines, report).read();
  if (!screen.children.length && !name.length) {
    report.fail('empty', 'The wireframe has nothing to draw.', first, 'Add a line such as "[ Save ](#save)".');
  }
  return {
    kind: 'wireframe',
    type: 'wireframe',
    screen,
    ...(name.length ? { name, accessibleTitle: labelText(name) } : {}),
  };
}

export const wireframeLanguage: Language = { names: ['wireframe'], extensions: ['.wireframe'], detect, parse };
