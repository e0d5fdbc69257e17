import { readLooseObject } from '../../source/loose-data.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Settings } from '../../source/settings.js';
import { blankOut, type Slice, subSlice } from '../../source/span.js';

const DIRECTIVE_OR_COMMENT = /%%\{|^[^\S\n]*%%(?!\{).*/gm;

function readDirective(directive: Slice, config: Settings, report: Reporter): void {
  const scanner = new Scanner(subSlice(directive, 3, directive.text.length - 3), report.lenient());
  scanner.skipWhitespace();
  const name = scanner.eat(/["']?\w+["']?/y)?.text.replace(/["']/g, '') ?? '';
  if (name === 'wrap') {
    config.add({ wrap: true }, () => directive);
  } else if (/^(?:init|initialize|config)$/i.test(name)) {
    // Mermaid draws the diagram when a directive is malformed, so that is only a warning here.
    report.recover(() => {
      scanner.expect(/\s*:\s*/y, '":" after the name of the directive');
      config.add(readLooseObject(scanner), () => directive);
    });
  } else {
    report.warn('no-effect', `The directive ${quoted(name)} has no effect on this picture.`, directive);
  }
}

/** Reads each `%%{init: …}%%` into `config`. Gives the text with those and the whole-line comments blanked out. */
export function takeDirectives(source: Slice, config: Settings, report: Reporter): Slice {
  const { text } = source;
  const pattern = new RegExp(DIRECTIVE_OR_COMMENT);
  const lastCloser = text.lastIndexOf('}%%');
  let kept = '';
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const isDirective = match[0] === '%%{';
    if (isDirective && match.index > lastCloser) continue;
    if (isDirective) pattern.lastIndex = text.indexOf('}%%', match.index) + 3;
    const taken = subSlice(source, match.index, pattern.lastIndex);
    if (isDirective) readDirective(taken, config, report);
    kept += text.slice(kept.length, match.index) + blankOut(taken.text, { start: 0, end: taken.text.length });
  }
  return { ...source, text: kept + text.slice(kept.length) };
}
