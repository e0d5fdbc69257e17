import type { Line } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, subSlice, trimSlice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { readAnswer, readCondition, readRoute, statementsOf } from './lines.js';
import { answerKey, type Outcome, type Question, type Tree } from './tree.js';

export const METADATA = ['dag', 'version', 'entry', 'mode', 'description', 'image', 'tags'];
const QUESTION_FIELDS = ['hint', 'when'];
const OUTCOME_FIELDS = ['description', 'code', 'color'];
const BINARY_ANSWER = /^(?:yes|no)\b(?= *(?:->|\[|:|$))/i;
const ROUTE = /^\w+ *=/;

/** Sorts lines into a tree. A line is known by its look where it can be, so that lost indentation does no harm. */
export class TreeReader {
  private readonly tree: Tree = { metadata: new Map(), questions: new Map(), outcomes: new Map(), routes: [] };
  private question?: Question;
  private outcome?: Outcome;
  private answers = 0;

  constructor(private readonly report: Reporter) {}

  read(source: Slice): Tree {
    const lines = statementsOf(source, this.report);
    const margin = lines[0]?.indent ?? 0;
    for (const line of lines) this.report.recover(() => this.readLine(line, line.indent > margin));
    return this.tree;
  }

  private readLine(line: Line, isIndented: boolean): void {
    const { report, tree } = this;
    const binary = BINARY_ANSWER.exec(line.text)?.[0].length;
    const colon = line.text.indexOf(':');
    if (binary) {
      this.addAnswer(subSlice(line, 0, binary), subSlice(line, line.text[binary] === ':' ? binary + 1 : binary));
    } else if (ROUTE.test(line.text)) {
      report.limit('edges', tree.routes.push(readRoute(line, report)), line);
    } else if (colon > 0) {
      this.readField(trimSlice(subSlice(line, 0, colon)), trimSlice(subSlice(line, colon + 1)), isIndented);
    } else {
      const hint = 'Write "Q1: Question", "yes -> Q2", "A: Answer -> Q2" or "[OUTCOME]: Label".';
      report.fail(
        'syntax',
        `Expected a question, an answer or an outcome, but found ${quoted(line.text)}.`,
        line,
        hint,
      );
    }
  }

  private readField(key: Slice, value: Slice, isIndented: boolean): void {
    const { question, outcome, tree } = this;
    const name = key.text;
    const isLetter = /^[A-Za-z]$/.test(name) && (isIndented || /->|\]$/.test(value.text));
    // Both kinds of `routes:` only head lines that are known by their own look.
    if (name === 'routes' && !value.text) return;
    if (name.startsWith('[') && name.endsWith(']')) this.addOutcome(subSlice(key, 1, name.length - 1), value);
    else if (isLetter) this.addChoice(key, value);
    else if (question && name === 'hint') this.setHint(question, key, value);
    else if (question && name === 'when') this.setWhen(question, key, value);
    else if (outcome && OUTCOME_FIELDS.includes(name)) this.setOnce(outcome.fields, key, value);
    else if (METADATA.includes(name) && !(isIndented && (question || outcome))) this.setOnce(tree.metadata, key, value);
    else if (isIndented && (question || outcome)) this.warnOfField(key);
    else this.addQuestion(key, value);
  }

  private setOnce(fields: Map<string, Slice>, key: Slice, value: Slice): void {
    if (fields.has(key.text)) this.report.fail('duplicate', `${quoted(key.text)} is given twice.`, key);
    if (value.text) fields.set(key.text, value);
  }

  private setHint(question: Question, key: Slice, value: Slice): void {
    if (question.hint) this.report.fail('duplicate', '"hint" is given twice.', key);
    question.hint = value;
  }

  private setWhen(question: Question, key: Slice, value: Slice): void {
    if (question.when) this.report.fail('syntax', 'A question takes only one "when" clause.', key);
    question.when = readCondition(value, this.report);
  }

  private warnOfField(key: Slice): void {
    const [owner, known] = this.question ? ['a question', QUESTION_FIELDS] : ['an outcome', OUTCOME_FIELDS];
    const hint = didYouMean(key.text, known) ?? `It takes ${known.join(', ')}. A new question is not indented.`;
    this.report.warn('no-effect', `${quoted(key.text)} has no effect on ${owner}.`, key, hint);
  }

  private claim(id: Slice, text: Slice): void {
    const { questions, outcomes } = this.tree;
    this.report.limit('nodes', questions.size + outcomes.size + 1, id);
    if (questions.has(id.text) || outcomes.has(id.text)) {
      this.report.error('duplicate', `The id ${quoted(id.text)} is defined twice.`, id);
    }
    if (!text.text) this.report.error('syntax', `${quoted(id.text)} has no text after its colon.`, id);
  }

  private addQuestion(id: Slice, text: Slice): void {
    if (!/^\w+$/.test(id.text)) {
      this.report.error('syntax', `${quoted(id.text)} is not a question's id, which has letters, digits and "_".`, id);
    }
    this.claim(id, text);
    this.outcome = undefined;
    this.question = { id, text, answers: new Map() };
    this.tree.questions.set(id.text, this.question);
  }

  private addOutcome(id: Slice, label: Slice): void {
    if (!/^[A-Z\d_-]+$/.test(id.text)) {
      const message = `${quoted(id.text)} is not an outcome's id, which has capital letters, digits, "_" and "-".`;
      this.report.error('syntax', message, id);
    }
    this.claim(id, label);
    this.question = undefined;
    this.outcome = { id, label, fields: new Map() };
    this.tree.outcomes.set(id.text, this.outcome);
  }

  private addChoice(letter: Slice, rest: Slice): void {
    if (!/[A-F]/.test(letter.text)) {
      this.report.fail('syntax', `An answer's letter is a capital from A to F, not ${quoted(letter.text)}.`, letter);
    }
    this.addAnswer(letter, rest);
  }

  private addAnswer(key: Slice, rest: Slice): void {
    const { report } = this;
    const { answers, id } = this.question ?? report.fail('syntax', 'This answer is under no question.', key);
    if (answers.has(answerKey(key))) {
      report.fail('duplicate', `${quoted(id.text)} has the answer ${quoted(key.text)} twice.`, key);
    }
    const answer = readAnswer(key, rest, report);
    this.answers += answer.targets.length;
    report.limit('edges', this.answers, key);
    answers.set(answerKey(key), answer);
  }
}
