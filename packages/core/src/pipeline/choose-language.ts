import type { Language } from '../languages/language.js';
import { linesOf } from '../source/lines.js';
import { quoted, type Reporter } from '../source/reporter.js';
import type { Slice } from '../source/span.js';
import { didYouMean } from '../source/suggest.js';

/** The fence name that stands for any language. */
export const ANY_LANGUAGE = 'diagram';
/** Names that an option may give, but that are no fence names: ordinary code blocks have them. */
const SHORT_NAMES: ReadonlyMap<string, string> = new Map([['json', 'inkfence-json']]);

/** The language that `name` asks for, or else the only one that knows the text. */
export function chooseLanguage(
  languages: readonly Language[],
  name: string,
  source: Slice,
  report: Reporter,
): Language {
  const wanted = name.toLowerCase();
  const names = languages.flatMap((language) => language.names);
  if (wanted !== ANY_LANGUAGE) {
    const withName = (own = ''): Language | undefined => languages.find((language) => language.names.includes(own));
    const named = withName(wanted) ?? withName(SHORT_NAMES.get(wanted));
    return (
      named ??
      report.fail('unknown-language', `There is no language named ${quoted(name)}.`, undefined, didYouMean(name, names))
    );
  }

  const matches = languages.filter((language) => language.detect(source.text));
  if (matches[0] && matches.length === 1) return matches[0];
  const [first] = linesOf(source);
  const choices = (matches.length ? matches : languages).map((language) => language.names[0]).join(', ');
  const message = matches.length
    ? 'This text fits more than one diagram language.'
    : 'This text is in no diagram language that can be told from its look.';
  return report.fail('unknown-language', message, first, `Name the language: ${choices}.`);
}
