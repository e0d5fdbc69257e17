import type { GraphDiagram } from '../../model/graph.js';
import { type Label, labelText, plainLabel } from '../../model/label.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { GraphDraft } from '../graph-draft.js';
import { readLabel } from '../rich-text/read-label.js';
import { readAccent } from '../styling/accent.js';
import { type Answer, answerKey, isElimination, type Outcome, type Question, type Tree, targetsOf } from './tree.js';

/** Past this many lines from answers to outcomes, they would be a tangle, so each answer lists its outcomes instead. */
const MAX_SURVIVOR_LINES = 12;
const UNDRAWN_METADATA = ['version', 'entry', 'mode', 'tags', 'image'];

function labelOf(written: Slice | undefined, { report }: GraphDraft): Label | undefined {
  return written && readLabel(written, report);
}

function addQuestion({ id, text, hint }: Question, draft: GraphDraft): void {
  Object.assign(draft.node(id), { label: labelOf(text, draft), detail: labelOf(hint, draft), style: { bold: true } });
}

function addOutcome({ id, label, fields }: Outcome, draft: GraphDraft, parent?: string): void {
  const code = fields.get('code');
  const accent = readAccent(fields.get('color'), 'node', draft.report);
  Object.assign(draft.node(id), {
    label: labelOf(label, draft),
    body: labelOf(fields.get('description'), draft),
    hue: accent.hue ?? 'green',
    style: { ...accent.style, bold: true },
    data: code && { code: code.text },
    parent,
  });
}

function addDecisions(questions: readonly Question[], tree: Tree, draft: GraphDraft): void {
  // Siblings are drawn in the order of the nodes, which should be that of the answers.
  const ids = new Set(questions.slice(0, 1).map(({ id }) => id.text));
  for (const id of ids) for (const target of targetsOf(tree.questions.get(id))) ids.add(target.text);
  for (const id of new Set([...ids, ...tree.questions.keys(), ...tree.outcomes.keys()])) {
    const [question, outcome] = [tree.questions.get(id), tree.outcomes.get(id)];
    if (question) addQuestion(question, draft);
    if (outcome) addOutcome(outcome, draft);
  }
  for (const { id, answers } of questions) {
    for (const { key, label = key, targets } of answers.values()) {
      const edge = { id: `${id.text}=${answerKey(key)}`, from: id.text, label: labelOf(label, draft) };
      for (const target of targets) draft.connect({ ...edge, to: target.text }, target);
    }
  }
}

function survivorNames({ targets }: Answer, { outcomes }: Tree, draft: GraphDraft): Label {
  const names = targets.map((id) => labelText(labelOf(outcomes.get(id.text)?.label, draft)));
  return plainLabel(`→ ${names.join(', ') || '∅'}`);
}

/** Each answer is a node, `Q1=A`, between its question and what it keeps: outcomes, and questions that depend on it. */
function addEliminations(questions: readonly Question[], tree: Tree, draft: GraphDraft): void {
  const lines = questions.flatMap(targetsOf);
  const repeated = lines.reduce((sum, id) => sum + (tree.outcomes.get(id.text)?.label.text.length ?? 0), 0);
  draft.report.limitExpansion('Repeated outcomes', repeated);
  const isListed = lines.length > MAX_SURVIVOR_LINES;
  for (const question of questions) {
    const { id, answers, when } = question;
    addQuestion(question, draft);
    for (const key of when?.answers ?? []) {
      draft.connect({ from: `${when?.question.text}=${answerKey(key)}`, to: id.text, line: 'dashed' }, key);
    }
    for (const [key, answer] of answers) {
      const node = draft.node({ ...answer.key, text: `${id.text}=${key}` });
      node.label = labelOf(answer.label ?? answer.key, draft) ?? [];
      node.hue = 'gray';
      node.style = { bold: false };
      node.data = { outcomes: answer.targets.map(({ text }) => text).join(', ') };
      draft.connect({ from: id.text, to: node.id, toHead: 'none' }, answer.key);
      if (isListed) node.detail = survivorNames(answer, tree, draft);
      else for (const target of answer.targets) draft.connect({ from: node.id, to: target.text }, target);
    }
  }
  const shelf = isListed ? draft.group({ text: '[outcomes]', start: 0, end: 0 }, undefined) : undefined;
  if (shelf) shelf.label = plainLabel('Outcomes');
  for (const outcome of tree.outcomes.values()) addOutcome(outcome, draft, shelf?.id);
}

/** The graph of a tree that has passed its checks. */
export function graphOf(tree: Tree, report: Reporter): GraphDiagram {
  const { metadata } = tree;
  const draft = new GraphDraft(report);
  const isEntry = ({ id }: Question): number => Number(id.text === metadata.get('entry')?.text);
  const questions = [...tree.questions.values()].sort((a, b) => isEntry(b) - isEntry(a));
  (isElimination(tree) ? addEliminations : addDecisions)(questions, tree, draft);
  const facts = [...metadata].filter(([key]) => UNDRAWN_METADATA.includes(key));
  const heading = {
    type: 'decision-tree',
    title: labelOf(metadata.get('dag'), draft),
    subtitle: labelOf(metadata.get('description'), draft),
    direction: isElimination(tree) ? 'LR' : 'TB',
    data: Object.fromEntries(facts.map(([key, { text }]) => [key, text])),
  } as const;
  return draft.finish(heading, 'Q1: Is it on?');
}
