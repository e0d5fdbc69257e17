import type { Diagnostic } from 'inkfence';
import { tokensOf } from '../code/tokens.ts';
import { byId, element } from './elements.ts';

/** A plain text area with invisible text, over a tinted copy that has the line numbers and underlines. */
export const input = byId('source', HTMLTextAreaElement);
const copy = byId('tinted', HTMLElement);

function tinted(text: string): HTMLElement[] {
  return tokensOf(text).map((token) => element('span', `token-${token.kind}`, [token.text]));
}

function lineOf(text: string, problem: Diagnostic | undefined): HTMLElement {
  if (!problem) return element('div', 'line', tinted(text));
  const start = problem.column - 1;
  const end = problem.endLine === problem.line ? problem.endColumn - 1 : text.length;
  const underlined = element('u', '', [text.slice(start, end)]);
  return element('div', `line ${problem.severity}`, [
    ...tinted(text.slice(0, start)),
    underlined,
    ...tinted(text.slice(end)),
  ]);
}

export function paint(diagnostics: readonly Diagnostic[] = []): void {
  const errorsLast = diagnostics.toSorted((a, b) => Number(a.severity === 'error') - Number(b.severity === 'error'));
  const byLine = new Map(errorsLast.map((problem) => [problem.line, problem]));
  const lines = input.value.split('\n').map((text, index) => lineOf(text, byLine.get(index + 1)));
  copy.replaceChildren(element('div', '', lines));
}

export function select({ line, column, endLine, endColumn }: Diagnostic): void {
  const lines = input.value.split('\n');
  const startOf = (number: number): number =>
    lines.slice(0, number - 1).reduce((sum, text) => sum + text.length + 1, 0);
  input.focus({ preventScroll: true });
  input.setSelectionRange(startOf(line) + column - 1, startOf(endLine) + endColumn - 1);
  copy.querySelectorAll('.line')[line - 1]?.scrollIntoView({ block: 'nearest' });
}

/** Enter keeps the indentation of the line. Tab is left to move the focus. */
input.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  const before = input.value.slice(0, input.selectionStart);
  const indent = /^[ \t]+/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0];
  // Unlike setRangeText, this keeps the undo history.
  if (indent && document.execCommand('insertText', false, `\n${indent}`)) event.preventDefault();
});
