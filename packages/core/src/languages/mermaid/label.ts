import type { Label } from '../../model/label.js';
import type { Reporter } from '../../source/reporter.js';
import { type Slice, trimSlice, unquote } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';

/**
 * Reads label text whose double quotes are already off. Text in backticks is a Markdown string;
 * `markdown` treats any text as one. Math is shown as its source.
 */
export function mermaidLabel(written: Slice, report: Reporter, markdown = false): Label {
  const trimmed = trimSlice(written);
  const inside = /^`[^`]/.test(trimmed.text) ? unquote(trimmed, '`') : trimmed;
  const hasMath = /\$\$[^$]+\$\$/.test(inside.text);
  if (hasMath) report.warn('math', 'Math between $$ is shown as its source.', inside);
  return readLabel(inside, report, {
    markdown: !hasMath && (markdown || inside !== trimmed),
    html: true,
    entityCodes: true,
    backslashBreaks: !hasMath,
  });
}
