import { isNode, parseDocument } from 'yaml';
import type { Reporter } from './reporter.js';
import { isRecord, type Settings } from './settings.js';
import { blankOut, type Slice, type Span } from './span.js';

const OPENER = /^\s*---[^\S\n]*\n/;
const MAX_ALIASES = 50;
/** The YAML parser takes seconds on a megabyte; real front matter is under a kilobyte. */
const MAX_LENGTH = 32_768;

/**
 * Reads a block of YAML between `---` lines into `settings`.
 * Gives the text with that block blanked out, so that offsets still hold.
 */
export function takeFrontMatter(text: string, settings: Settings, report: Reporter): string {
  const opener = OPENER.exec(text)?.[0];
  if (opener === undefined) return text;
  const dashes = opener.indexOf('---');
  const closer = /^[^\S\n]*---[^\S\n]*$/gm;
  closer.lastIndex = opener.length;
  const closed = closer.exec(text);
  if (!closed) {
    const span = { start: dashes, end: dashes + 3 };
    return report.fail('front-matter', 'The front matter is never closed.', span, 'End it with a line of ---.');
  }
  const yaml = { text: text.slice(opener.length, closed.index), start: opener.length, end: closed.index };
  readYaml(yaml, settings, report);
  return blankOut(text, { start: dashes, end: closer.lastIndex });
}

function readYaml(yaml: Slice, settings: Settings, report: Reporter): void {
  const fail = (message: string, span: Span): never => report.fail('front-matter', message, span);
  const place = (from: number, to: number): Span => ({ start: yaml.start + from, end: yaml.start + to });
  if (yaml.text.length > MAX_LENGTH) fail(`The front matter is longer than ${MAX_LENGTH} characters.`, place(0, 0));

  // Mermaid's YAML reader allows tabs, and a closing quote on a line of its own. Neither change moves what follows.
  const lenient = yaml.text.replaceAll('\t', ' ').replace(/\n( *)(["'])(?= *$)/gm, '$2\n$1');
  const document = parseDocument(lenient, {
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const [problem] = document.errors;
  if (problem) fail(`The front matter is not valid YAML: ${problem.message}.`, place(...problem.pos));

  let tree: unknown;
  try {
    tree = document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch {
    fail('The front matter has an unknown alias, or too many aliases.', yaml);
  }
  if (tree === null) return;
  if (!isRecord(tree)) {
    report.warn('front-matter', 'The front matter must be lines of "key: value"; it is ignored.', yaml);
    return;
  }
  settings.add(tree, (keys) => {
    const node = document.getIn(keys, true);
    return isNode(node) && node.range ? place(node.range[0], node.range[1]) : yaml;
  });
}
