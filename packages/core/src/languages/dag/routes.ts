import { quoted, type Reporter } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { answersOf } from './checks.js';
import { type Answer, isElimination, type Route, type Tree } from './tree.js';

/** The answers that a route allows, by question. */
type Choices = ReadonlyMap<string, readonly Answer[]>;

function contradict(reason: string, span: Span, report: Reporter): never {
  return report.fail('route', `The tree contradicts this route: ${reason}.`, span);
}

/** Every path that the route's answers allow must end at its outcome, and each of its questions must lie on one. */
function followDecisions({ conditions, outcome }: Route, choices: Choices, tree: Tree, report: Reporter): void {
  const reached = new Set([tree.metadata.get('entry')?.text ?? '']);
  for (const id of reached) {
    const answers = choices.get(id);
    if (!answers && tree.questions.has(id)) contradict(`it reaches ${id} and does not answer it`, outcome, report);
    if (!answers && id !== outcome.text) contradict(`its answers lead to ${id}`, outcome, report);
    for (const { text } of answers?.flatMap(({ targets }) => targets) ?? []) reached.add(text);
  }
  const skipped = conditions.find(({ question }) => !reached.has(question.text))?.question;
  if (skipped) contradict(`its answers never lead to ${skipped.text}`, skipped, report);
}

/** The outcome must survive every answer, and each question must be one that those answers bring up. */
function followEliminations({ conditions, outcome }: Route, choices: Choices, tree: Tree, report: Reporter): void {
  for (const { question } of conditions) {
    const fatal = choices.get(question.text)?.find(({ targets }) => targets.every(({ text }) => text !== outcome.text));
    if (fatal) contradict(`${question.text}=${fatal.key.text} rules out ${outcome.text}`, outcome, report);
    const when = tree.questions.get(question.text)?.when;
    const given = when && choices.get(when.question.text);
    if (when && given && !answersOf(when, tree, report).some((answer) => given.includes(answer))) {
      contradict(`its answers never lead to ${question.text}`, question, report);
    }
  }
}

function checkRoute(route: Route, tree: Tree, report: Reporter): void {
  const { conditions, outcome } = route;
  if (!tree.outcomes.has(outcome.text)) {
    const hint = didYouMean(outcome.text, tree.outcomes.keys());
    report.fail('unknown-id', `There is no outcome ${quoted(outcome.text)}.`, outcome, hint);
  }
  const choices = new Map<string, Answer[]>();
  for (const condition of conditions) {
    const { question } = condition;
    const answers = answersOf(condition, tree, report);
    if (answers.length < condition.answers.length) return;
    if (choices.has(question.text)) report.fail('duplicate', `This route answers ${question.text} twice.`, question);
    choices.set(question.text, [...new Set(answers)]);
  }
  (isElimination(tree) ? followEliminations : followDecisions)(route, choices, tree, report);
}

/** Holds the documented routes against a tree that has passed its own checks. */
export function checkRoutes(tree: Tree, report: Reporter): void {
  for (const route of tree.routes) report.recover(() => checkRoute(route, tree, report));
}
