import type { GraphNode } from '../../model/graph.js';
import { type Label, plainLabel } from '../../model/label.js';
import { safeLink } from '../../source/link-target.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { readLabel } from '../rich-text/read-label.js';
import type { Entry } from './entries.js';
import { FILE_ICON, LINK_ICON } from './vocabulary.js';

const TYPES = ['text', 'file', 'link', 'group'];
const HEADING = /^#{1,6} +/;

function plainLine(line: string): string {
  const marked = HEADING.test(line) ? `**${line.replace(HEADING, '').trim()}**` : line;
  return marked
    .replace(/^ *[-*+] +(?:\[([ xX])\] )?/, (_marker, tick?: string) => (tick ? (tick === ' ' ? '☐ ' : '☑ ') : '• '))
    .replace(/\\(.)/g, (escaped, sign: string) => ('#+-'.includes(sign) ? sign : escaped))
    .replace(/\[\[(?:[^[\]|]*\|)?([^[\]|]+)\]\]/g, '$1');
}

/** Markdown, in which headings are bold, list items have bullets, and `[[links]]` are their words. */
function readMarkdown(text: string, written: Slice, report: Reporter): Label {
  const lines = text.split(/\r?\n/).map(plainLine);
  return readLabel({ ...written, text: lines.join('\n') }, report, { markdown: true });
}

function textCard(written: Slice, report: Reporter): Partial<GraphNode> {
  const text = written.text.trim();
  const lineEnd = text.indexOf('\n');
  if (!HEADING.test(text) || lineEnd < 0) return { label: readMarkdown(text, written, report) };
  return {
    label: readMarkdown(text.slice(0, lineEnd), written, report),
    body: readMarkdown(text.slice(lineEnd + 1), written, report),
    style: { align: 'left' },
  };
}

/** What a node that is not a group shows. A file is named, and never read. */
export function readCard(type: Slice, entry: Entry, report: Reporter): Partial<GraphNode> {
  if (type.text === 'text') return textCard(entry.required('text'), report);
  if (type.text === 'file') {
    const [file, subpath] = [entry.required('file'), entry.text('subpath')];
    return { label: plainLabel(file.text), detail: subpath && plainLabel(subpath.text), icon: { name: FILE_ICON } };
  }
  if (type.text === 'link') {
    const url = entry.required('url');
    const href = safeLink(url.text, url, report);
    return { label: plainLabel(url.text), icon: { name: LINK_ICON }, link: href ? { href } : undefined };
  }
  const hint = didYouMean(type.text, TYPES) ?? `The types are ${TYPES.join(', ')}.`;
  return report.fail('unknown-type', `There is no node type ${quoted(type.text)}.`, type, hint);
}
