import type { Language } from '../languages/language.js';
import { readLabel } from '../languages/rich-text/read-label.js';
import type { DiagramBase } from '../model/base.js';
import type { Label } from '../model/label.js';
import { takeFrontMatter } from '../source/front-matter.js';
import { type Reporter, WHOLE_DIAGRAM } from '../source/reporter.js';
import { Settings } from '../source/settings.js';
import { readAppearance } from './appearance.js';
import { chooseLanguage } from './choose-language.js';
import { layered } from './options.js';

function heading(settings: Settings, key: string, report: Reporter): Label | undefined {
  const text = settings.string(key);
  const { start, end } = settings.spanOf(key) ?? WHOLE_DIAGRAM;
  return text ? readLabel({ text, start, end }, report, { html: true, entityCodes: true }) : undefined;
}

/** Text to model: the front matter, then the language's own parser. */
export function readDiagram(
  text: string,
  name: string,
  languages: readonly Language[],
  report: Reporter,
  frame?: number,
): DiagramBase {
  report.limit('source', text.length);
  const settings = new Settings(report);
  const source = { text: takeFrontMatter(text, settings, report), start: 0, end: text.length };
  if (!source.text.trim()) report.fail('empty', 'The diagram is empty.');
  settings.add({ frame }, () => WHOLE_DIAGRAM);

  const diagram = chooseLanguage(languages, name, source, report).parse({ source, settings, report });
  const [title, subtitle] = [heading(settings, 'title', report), heading(settings, 'subtitle', report)];
  const appearance = layered(diagram.appearance ?? {}, readAppearance(settings, report));
  if (!report.hasErrors) settings.warnUnused();
  return layered(diagram, { title: diagram.title ?? title, subtitle: diagram.subtitle ?? subtitle, appearance });
}
