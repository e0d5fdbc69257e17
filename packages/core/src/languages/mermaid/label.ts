import type { Label } from '../../model/label.js';
import type { Reporter } from '../../source/reporter.js';
import { type Slice, trimSlice, unquote } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';

const MATH = /\$\$[^$]+\$\$/;
/** In "`a` and `b`" the first backtick opens a piece of code, not a Markdown string. */
const OPENS_MARKDOWN_STRING = /^`(?![^`]*[^`\s(]`.)[^`]/s;

/** `**Words**` that stand free, unlike the stars of `src/**` or `f(**a, **b)`. */
const FREE_BOLD = /(?<=^|[\s>(]|\\n)\*\*(?![\s/])([^*\n]{1,300})(?<![\s/])\*\*(?![\w*])/g;

function warnOfMath(written: Slice, report: Reporter): boolean {
  const hasMath = MATH.test(written.text);
  if (hasMath) report.warn('math', 'Math between $$ is shown as its source.', written);
  return hasMath;
}

/** Reads text that Mermaid shows letter for letter, so that people write `<div>` and backticks in it to be seen. */
export function literalLabel(written: Slice, report: Reporter): Label {
  const trimmed = trimSlice(written);
  const backslashBreaks = !warnOfMath(trimmed, report);
  return readLabel(trimmed, report, { html: true, formattingOnly: true, entityCodes: true, backslashBreaks });
}

/**
 * Reads label text whose double quotes are already off. Text in backticks is a Markdown string;
 * `markdown` treats any text as one. Other text still has `**bold**`. Math is shown as its source.
 */
export function mermaidLabel(written: Slice, report: Reporter, markdown = false): Label {
  const trimmed = trimSlice(written);
  const inside = OPENS_MARKDOWN_STRING.test(trimmed.text) ? unquote(trimmed, '`') : trimmed;
  const hasMath = warnOfMath(inside, report);
  const isMarkdown = markdown || inside !== trimmed;
  const text = isMarkdown || hasMath ? inside.text : inside.text.replace(FREE_BOLD, '<b>$1</b>');
  return readLabel({ ...inside, text }, report, {
    markdown: isMarkdown && !hasMath,
    html: true,
    entityCodes: true,
    backslashBreaks: !hasMath,
  });
}
