import type { Label } from '../../model/label.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';

const STARTS_TYPE = /[\p{L}\p{N}_?&']/u;

/** `List~List~int~~` as `List<List<int>>`. A leading tilde, which marks visibility, stays. */
export function withAngleBrackets(text: string): string {
  const last = text.lastIndexOf('~');
  let depth = 0;
  return text.replace(/~/g, (tilde, at: number) => {
    if (at === 0) return tilde;
    const opens = at < last && (depth === 0 || STARTS_TYPE.test(text.charAt(at + 1)));
    if (!opens && depth === 0) return tilde;
    depth += opens ? 1 : -1;
    return opens ? '<' : '>';
  });
}

/** A type or a member as its author wrote it: `Box<Table>` is no HTML and `__init__` no Markdown. */
export function codeLabel(written: Slice, report: Reporter): Label {
  const text = withAngleBrackets(written.text).replace(/<(?!br\s?\/?>)/gi, '&lt;');
  return readLabel({ ...written, text }, report, { html: true, entityCodes: true });
}
