import type { Label, Marks } from '../../../model/label.js';
import type { Reporter } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { codeLabel } from '../code-label.js';

export interface Member {
  readonly kind: 'attribute' | 'method';
  readonly label: Label;
}

/** UML underlines what is static and slants what is abstract. */
const CLASSIFIERS = new Map<string, Marks>([
  ['$', { underline: true }],
  ['*', { italic: true }],
]);

/** `+name(parameters)$ Result` or `-Type name$` */
export function readMember(written: Slice, report: Reporter): Member {
  const { text } = written;
  const close = text.lastIndexOf(')');
  const isMethod = close > 0 && text.includes('(');
  const signature = isMethod ? text.slice(0, close + 1) : '';
  const tail = text.slice(signature.length).trim();
  const leading = isMethod ? CLASSIFIERS.get(tail.charAt(0)) : undefined;
  const trailing = leading ? undefined : CLASSIFIERS.get(tail.slice(-1));
  const rest = tail.slice(leading ? 1 : 0, trailing ? -1 : undefined).trim();
  const result = rest.replace(/^(?::|->)\s*/, '');
  const shown = isMethod ? signature + (result && result !== ';' ? ` : ${result}` : '') : rest;
  const label = codeLabel({ ...written, text: shown }, report).map((inline) =>
    inline.kind === 'text' ? { ...inline, ...leading, ...trailing } : inline,
  );
  return { kind: isMethod ? 'method' : 'attribute', label };
}
