import type { Language } from '../languages/language.js';
import { readLabel } from '../languages/rich-text/read-label.js';
import type { DiagramBase } from '../model/base.js';
import type { Label } from '../model/label.js';
import { takeFrontMatter } from '../source/front-matter.js';
import { type Reporter, WHOLE_DIAGRAM } from '../source/reporter.js';
import { Settings } from '../source/settings.js';
import { readAppearance } from './appearance.js';
import { stopOnErrors } from './attempt.js';
import { ANY_LANGUAGE, chooseLanguage } from './choose-language.js';
import { limitRepeatedText } from './expansion.js';
import { layered, type RenderOptions } from './options.js';
import { applyView } from './view.js';

export interface ReadOptions extends RenderOptions {
  /** `frame` is a whole site's default, so a diagram that has no frames does not warn of it. */
  readonly isFrameOptional?: boolean;
}

function heading(settings: Settings, key: string, report: Reporter): Label | undefined {
  const text = settings.string(key);
  const { start, end } = settings.spanOf(key) ?? WHOLE_DIAGRAM;
  return text ? readLabel({ text, start, end }, report, { html: true, entityCodes: true }) : undefined;
}

/** Text to model: the front matter, the language's own parser, then the view that is asked for. */
export function readDiagram(
  text: string,
  options: ReadOptions,
  languages: readonly Language[],
  report: Reporter,
): DiagramBase {
  report.limit('source', text.length);
  const settings = new Settings(report);
  const source = { text: takeFrontMatter(text, settings, report), start: 0, end: text.length };
  if (!source.text.trim()) report.fail('empty', 'The diagram is empty.');
  settings.add({ frame: options.frame }, () => WHOLE_DIAGRAM);
  if (options.isFrameOptional) settings.raw('frame');

  const language = chooseLanguage(languages, options.language ?? ANY_LANGUAGE, source, report);
  const whole = language.parse({ source, settings, report });
  stopOnErrors(report);
  limitRepeatedText(whole, text, report);
  const diagram = applyView(whole, settings, options, report);
  const [title, subtitle] = [heading(settings, 'title', report), heading(settings, 'subtitle', report)];
  const appearance = layered(diagram.appearance ?? {}, readAppearance(settings, report));
  settings.warnUnused();
  stopOnErrors(report);
  return layered(diagram, { title: diagram.title ?? title, subtitle: diagram.subtitle ?? subtitle, appearance });
}
