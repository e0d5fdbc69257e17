import { basename } from 'node:path';
import { formatProblem, type Problem } from '@inkfence/fence';
import type { Settings } from '../config/settings.js';
import { drawDiagram, type Source } from '../drawing/diagram.js';
import { drawPage } from '../drawing/page.js';
import { isError } from '../drawing/tally.js';
import { isPage } from '../files/read.js';
import { type Document, escapeHtml, renderPage } from '../page/document.js';

/** A diagram on its own may use the whole window. */
const DIAGRAM_STYLE =
  '<style>main{max-width:none}main>svg{display:block;margin:0 auto 2rem;max-width:100%;height:auto}' +
  'main>.admonition{max-width:54rem;margin-inline:auto}</style>';

export interface View {
  readonly document: Document;
  readonly problems: readonly Problem[];
}

function notice(severity: Problem['severity'], text: string): string {
  const [heading = '', ...frame] = escapeHtml(text).split('\n');
  const listing = frame.length ? `<pre>${frame.join('\n')}</pre>` : '';
  const kind = severity === 'error' ? 'danger' : 'warning';
  return `<aside class="admonition" data-kind="${kind}" role="alert"><p class="admonition-title">${heading}</p>${listing}</aside>\n`;
}

function noticesOf(problems: readonly Problem[]): string {
  return problems.map((problem) => notice(problem.severity, formatProblem(problem))).join('');
}

export function failureDocument(path: string, message: string): Document {
  return { title: basename(path), body: notice('error', message) };
}

export async function viewOf(source: Source, settings: Settings): Promise<View> {
  if (!isPage(source.name)) {
    const { result, problems } = drawDiagram(source, settings);
    const body = DIAGRAM_STYLE + (result?.svg ?? '') + noticesOf(problems);
    return { document: { title: basename(source.name), body }, problems };
  }
  const { figures, problems } = drawPage(source, settings);
  const document = await renderPage(source, figures);
  // A fence's errors already stand in its place.
  const warnings = noticesOf(problems.filter((problem) => !isError(problem)));
  return { document: { ...document, body: warnings + document.body }, problems };
}
