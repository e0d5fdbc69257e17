import type { NamedHue } from '../../model/hue.js';
import { plainLabel } from '../../model/label.js';
import type { HueMeaning } from '../../model/legend.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, unquote, wordsOf } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { spareHue, takeColor } from './colors.js';
import type { Metadata } from './metadata.js';
import { listOf, part } from './text.js';

const SHORT_ALIAS = /^[a-z][a-z\d]{0,3}$/;
const DEFAULT_MARK = ' default';

export interface TagValue {
  readonly name: string;
  readonly hue: NamedHue;
}

export interface TagGroup {
  readonly name: string;
  /** The keys that name it in metadata, in lower case. */
  readonly keys: readonly string[];
  /** By their names in lower case. */
  readonly values: ReadonlyMap<string, TagValue>;
  readonly fallback?: TagValue;
}

/** `Name`, `Name alias n` or `Name n`, and then perhaps the values on the same line. */
function readHeading(heading: Slice): { name: string; alias?: string; inline: Slice[] } {
  const words = wordsOf(heading);
  const keyword = words.findIndex(({ text }, index) => index > 0 && (text === 'alias' || text === 'as'));
  const firstValue = words.findIndex(({ text }, index) => index > 0 && /[(,]/.test(text));
  const short = words.findIndex(({ text }, index) => index > 0 && SHORT_ALIAS.test(text));
  const hasShort = short > 0 && (firstValue < 0 ? short === words.length - 1 : short < firstValue);
  let [nameEnd, aliasAt] = [firstValue < 0 ? words.length : 1, -1];
  if (keyword > 0) [nameEnd, aliasAt] = [keyword, keyword + 1];
  else if (hasShort) [nameEnd, aliasAt] = [short, short];
  const rest = words[aliasAt < 0 ? nameEnd : aliasAt + 1];
  return {
    name: unquote(part(heading, 0, (words[nameEnd - 1]?.end ?? heading.end) - heading.start)).text,
    alias: words[aliasAt]?.text,
    inline: rest ? listOf(part(heading, rest.start - heading.start)) : [],
  };
}

/** The tag groups of a diagram. One of them is active, and gives elements their colours. */
export class TagBook {
  readonly groups: TagGroup[] = [];
  private readonly byKey = new Map<string, TagGroup>();
  private chosen: TagGroup | null | undefined;
  private hasColored = false;

  constructor(private readonly report: Reporter) {}

  get active(): TagGroup | undefined {
    return this.chosen === undefined ? this.groups[0] : (this.chosen ?? undefined);
  }

  /** The key to the active group's colours, once an element has taken one. */
  get legend(): HueMeaning[] | undefined {
    const { active } = this;
    if (!active || !this.hasColored) return undefined;
    const entries = [...active.values.values()].map(({ name, hue }) => ({ label: plainLabel(name), hue }));
    return [{ label: plainLabel(active.name) }, ...entries];
  }

  declare(heading: Slice, lines: readonly Slice[]): void {
    const { name, alias, inline } = readHeading(heading);
    const values = new Map<string, TagValue>();
    let fallback: TagValue | undefined;
    const entries = [...inline, ...lines.flatMap((line) => (line.text.includes('),') ? listOf(line) : [line]))];
    this.report.limit('nodes', entries.length, heading);
    // Every element is looked up in every group.
    this.report.limit('depth', this.groups.length + 1, heading);
    for (const entry of entries) {
      const isDefault = entry.text.endsWith(DEFAULT_MARK);
      const colored = takeColor(isDefault ? part(entry, 0, -DEFAULT_MARK.length) : entry, this.report, true);
      const value = { name: colored.name.text, hue: colored.hue ?? spareHue(values.size) };
      values.set(value.name.toLowerCase(), value);
      if (isDefault) fallback = value;
    }
    if (!values.size) this.report.warn('no-effect', `The tag ${quoted(name)} has no values.`, heading);
    const keys = [name, ...(alias ? [alias] : [])].map((key) => key.toLowerCase());
    const group = { name, keys, values, fallback };
    this.groups.push(group);
    for (const key of keys) this.byKey.set(key, group);
  }

  groupOf(key: string): TagGroup | undefined {
    return this.byKey.get(key.toLowerCase());
  }

  /** The group that an option names; nothing, with a warning, if there is none. */
  named(name: Slice): TagGroup | undefined {
    const group = this.groupOf(name.text);
    if (group) return group;
    const names = this.groups.map((known) => known.name);
    this.report.warn('unknown-tag', `There is no tag ${quoted(name.text)}.`, name, didYouMean(name.text, names));
    return undefined;
  }

  activate(name: Slice): void {
    this.chosen = name.text === 'none' ? null : this.named(name);
  }

  /** The value that an element's own metadata gives it in a group. */
  valueIn(group: TagGroup | undefined, metadata: Metadata): TagValue | undefined {
    const written = group && metadata.peek(...group.keys);
    if (!group || !written) return undefined;
    const value = group.values.get(written.text.toLowerCase());
    if (value) return value;
    const names = [...group.values.values()].map(({ name }) => name);
    const message = `The tag ${quoted(group.name)} has no value ${quoted(written.text)}, so that gives no colour.`;
    this.report.warn('unknown-tag', message, written, didYouMean(written.text, names));
    return undefined;
  }

  /** Takes an element's value in the active group out of its metadata, since its colour will show it. */
  take(metadata: Metadata): TagValue | undefined {
    const value = this.valueIn(this.active, metadata);
    if (value) metadata.take(...(this.active?.keys ?? []));
    return value;
  }

  /** The colour of the first of these values that there is, or else that of the active group's default. */
  hueOf(...values: (TagValue | undefined)[]): NamedHue | undefined {
    const value = values.find(Boolean) ?? this.active?.fallback;
    if (value) this.hasColored = true;
    return value?.hue;
  }

  /** The colour of an element's own value, with no default. */
  ownHue(metadata: Metadata): NamedHue | undefined {
    const value = this.take(metadata);
    return value && this.hueOf(value);
  }
}
