import { type Line, linesOf } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import { type Slice, splitSlice, subSlice, trimSlice } from '../../source/span.js';
import type { Answer, Condition, Route } from './tree.js';

const COMMENT = /#(?!(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})\b)/i;
const ID = /[\w-]+/y;

/** The lines without their comments. `#` starts one anywhere, unless it starts a hex colour. */
export function statementsOf(source: Slice, report: Reporter): Line[] {
  return linesOf(source).flatMap((line) => {
    if (line.text.startsWith('#')) return [];
    const at = line.text.search(COMMENT);
    if (at < 0) return [line];
    if (/\S#|#\S/.test(line.text.slice(at - 1, at + 2))) {
      const lost = subSlice(line, at);
      const hint = 'Reword it without the "#". If it is meant as a comment, put a space on each side of the "#".';
      report.warn('comment', `"#" starts a comment, so ${quoted(lost.text)} is not shown.`, lost, hint);
    }
    return [{ ...trimSlice(subSlice(line, 0, at)), indent: line.indent }];
  });
}

function expectEnd(scanner: Scanner): void {
  scanner.skipSpaces();
  if (!scanner.done) scanner.expected('the end of the line');
}

/** `ID`, `[ID]` or `[ID, ID]`. */
function readTargets(written: Slice, report: Reporter): Slice[] {
  const scanner = new Scanner(trimSlice(written), report);
  const isList = scanner.eat(/\[\s*/y);
  const targets = isList && scanner.sees(']') ? [] : [scanner.expect(ID, 'a question or an outcome')];
  while (isList && scanner.eat(/\s*,\s*/y)) targets.push(scanner.expect(ID, 'an outcome'));
  if (isList) scanner.expect(/\s*\]/y, '"," or "]"');
  expectEnd(scanner);
  return targets;
}

/** Reads what follows an answer's key: an optional label, then `-> target` or a list of outcomes. */
export function readAnswer(key: Slice, rest: Slice, report: Reporter): Answer {
  const arrow = rest.text.lastIndexOf('->');
  const list = rest.text.endsWith(']') ? rest.text.lastIndexOf('[') : -1;
  const isInline = list >= 0 && (arrow < 0 || rest.text.slice(arrow + 2, list).trim() !== '');
  if (!isInline && arrow < 0) {
    const hint = 'End it with "-> Q2" or "-> [OUTCOME]"; in elimination mode, with "[OUTCOME, OUTCOME]".';
    report.fail('syntax', `The answer ${quoted(key.text)} leads nowhere.`, { start: key.start, end: rest.end }, hint);
  }
  const label = trimSlice(subSlice(rest, 0, isInline ? list : arrow));
  const targets = readTargets(subSlice(rest, isInline ? list : arrow + 2), report);
  return label.text ? { key, label, targets } : { key, targets };
}

export function readCondition(written: Slice, report: Reporter): Condition {
  const scanner = new Scanner(trimSlice(written), report);
  const question = scanner.expect(ID, 'a question');
  scanner.expect(/\s*=\s*/y, '"=" and an answer');
  const answers = [scanner.expect(ID, 'an answer')];
  while (scanner.eat(/\s*\|\s*/y)) answers.push(scanner.expect(ID, 'an answer'));
  if (scanner.sees(/\s*,/y)) report.fail('syntax', 'A question takes only one "when" clause.', scanner.takeRest());
  expectEnd(scanner);
  return { question, answers };
}

/** `Q1=A|B, Q2=no -> [OUTCOME]`. */
export function readRoute(line: Slice, report: Reporter): Route {
  const arrow = line.text.indexOf('->');
  const [outcome, second] = arrow < 0 ? [] : readTargets(subSlice(line, arrow + 2), report);
  if (!outcome || second) return report.fail('syntax', 'A route ends with "->" and one outcome.', line);
  const conditions = splitSlice(subSlice(line, 0, arrow), ',').map((part) => readCondition(part, report));
  return { conditions, outcome };
}
