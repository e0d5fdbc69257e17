import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { METADATA } from './reader.js';
import { type Answer, answerKey, type Condition, isElimination, type Question, type Tree, targetsOf } from './tree.js';

const MODES = ['decision', 'elimination'];
const MAX_CYCLE_SHOWN = 8;

function checkMetadata({ metadata, questions }: Tree, report: Reporter): void {
  const lacks = (key: string): string => `The tree has no "${key}" line.`;
  if (!metadata.has('dag')) report.error('missing-key', lacks('dag'), undefined, 'Start with "dag: Its name".');
  if (!metadata.has('version')) report.warn('missing-key', lacks('version'), undefined, 'Add "version: 1.0.0".');
  const [entry, mode, image] = [metadata.get('entry'), metadata.get('mode'), metadata.get('image')];
  if (!entry) report.error('missing-key', lacks('entry'), undefined, 'Name the first question, as in "entry: Q1".');
  else findQuestion(entry, questions, report);
  if (mode && !MODES.includes(mode.text)) {
    const hint = didYouMean(mode.text, MODES) ?? 'Use decision or elimination.';
    report.fail('bad-value', `There is no mode ${quoted(mode.text)}.`, mode, hint);
  }
  if (image) report.warn('no-effect', 'The "image" is not drawn, because a picture loads nothing remote.', image);
}

function findQuestion(id: Slice, questions: Tree['questions'], report: Reporter): Question | undefined {
  const question = questions.get(id.text);
  if (question) return question;
  report.error('unknown-id', `There is no question ${quoted(id.text)}.`, id, didYouMean(id.text, questions.keys()));
  return undefined;
}

/** The answers that a condition names. Any that is missing is an error. */
export function answersOf(condition: Condition, { questions }: Tree, report: Reporter): Answer[] {
  const question = findQuestion(condition.question, questions, report);
  if (!question) return [];
  return condition.answers.flatMap((key) => {
    const answer = question.answers.get(answerKey(key));
    if (answer) return [answer];
    const hint = `Its answers are ${[...question.answers.keys()].join(', ')}.`;
    report.error('unknown-id', `${quoted(question.id.text)} has no answer ${quoted(key.text)}.`, key, hint);
    return [];
  });
}

function checkDestination({ key, targets }: Answer, { questions, outcomes }: Tree, report: Reporter): void {
  const [target, second] = targets;
  if (!target || second) {
    const hint = 'To list the outcomes that remain, set "mode: elimination".';
    report.error('syntax', 'In decision mode, an answer leads to exactly one place.', second ?? key, hint);
  } else if (!questions.has(target.text) && !outcomes.has(target.text)) {
    const hint = didYouMean(target.text, [...questions.keys(), ...outcomes.keys()]);
    report.error('unknown-id', `There is no question or outcome ${quoted(target.text)}.`, target, hint);
  }
}

/** An outcome that is only listed can still be drawn, under its id. */
function checkSurvivors({ targets }: Answer, { questions, outcomes }: Tree, report: Reporter): void {
  for (const id of targets) {
    if (questions.has(id.text)) {
      const hint = 'To make a question depend on an answer, give it a line such as "when: Q1=A".';
      report.error('syntax', 'In elimination mode, an answer lists outcomes, not questions.', id, hint);
    } else if (!outcomes.has(id.text)) {
      const message = `The outcome ${quoted(id.text)} has no definition, so its id is shown.`;
      report.warn('unknown-id', message, id, `Add "[${id.text}]: Its label".`);
      report.limit('nodes', outcomes.size + 1, id);
      outcomes.set(id.text, { id, label: id, fields: new Map() });
    }
  }
}

function checkQuestion(question: Question, tree: Tree, report: Reporter): void {
  const { id, answers, when } = question;
  if (!answers.size) {
    report.error('syntax', `The question ${quoted(id.text)} has no answers.`, id, didYouMean(id.text, METADATA));
  }
  const eliminates = isElimination(tree);
  for (const answer of answers.values()) (eliminates ? checkSurvivors : checkDestination)(answer, tree, report);
  if (when && eliminates) answersOf(when, tree, report);
  else if (when) report.warn('no-effect', '"when" has an effect only in elimination mode.', when.question);
}

/** Reports each reference that closes a cycle. `linksOf` gives the questions that one refers to. */
function checkCycles({ questions, metadata }: Tree, linksOf: (question: Question) => Slice[], report: Reporter): void {
  const seen = new Set<string>();
  const onPath = new Set<string>();
  const stack: { id: string; links: Slice[] }[] = [];
  function enter(id: string): void {
    const question = questions.get(id);
    if (!question || seen.has(id)) return;
    seen.add(id);
    onPath.add(id);
    stack.push({ id, links: linksOf(question).reverse() });
  }
  for (const start of [metadata.get('entry')?.text ?? '', ...questions.keys()]) {
    enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const link = top.links.pop();
      if (!link) {
        onPath.delete(top.id);
        stack.pop();
      } else if (onPath.has(link.text)) {
        const path = [...onPath];
        const cycle = path.slice(path.indexOf(link.text));
        const shown = cycle.length > MAX_CYCLE_SHOWN ? [...cycle.slice(0, MAX_CYCLE_SHOWN), '…'] : cycle;
        report.error('cycle', `The questions form a cycle: ${[...shown, link.text].join(' -> ')}.`, link);
      } else {
        enter(link.text);
      }
    }
  }
}

/** In elimination mode every question is asked, so only an outcome can be out of reach. */
function warnUnreachable(tree: Tree, report: Reporter): void {
  const { metadata, questions, outcomes } = tree;
  const reached = new Set(isElimination(tree) ? questions.keys() : [metadata.get('entry')?.text]);
  for (const id of reached) {
    for (const target of targetsOf(questions.get(id ?? ''))) reached.add(target.text);
  }
  for (const { id } of [...questions.values(), ...outcomes.values()]) {
    if (!reached.has(id.text)) report.warn('unreachable', `No path from the entry reaches ${quoted(id.text)}.`, id);
  }
}

/** Checks the metadata and every reference outside the routes. */
export function checkTree(tree: Tree, report: Reporter): void {
  checkMetadata(tree, report);
  for (const question of tree.questions.values()) checkQuestion(question, tree, report);
  checkCycles(tree, isElimination(tree) ? ({ when }) => (when ? [when.question] : []) : targetsOf, report);
  if (!report.hasErrors) warnUnreachable(tree, report);
}
