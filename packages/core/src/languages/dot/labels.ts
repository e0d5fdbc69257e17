import { decodeHTMLStrict } from 'entities/decode';
import type { Label } from '../../model/label.js';
import type { Style } from '../../model/style.js';
import type { Notices } from '../../source/notices.js';
import type { Slice, Span } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';
import { readHtmlText } from './html-labels.js';
import type { Id } from './tokens.js';

/** What `\G`, `\N`, `\E`, `\T`, `\H` and `\L` stand for. */
export type Names = Readonly<Partial<Record<string, string>>>;

/** Reads the labels of one graph. */
export class Labels {
  private characters = 0;

  constructor(readonly notices: Notices) {}

  /** A default is copied to every node and a name to every edge, so their sum is held to the limit on source. */
  count(text: string, span: Span): string {
    this.characters += text.length;
    this.notices.report.limitExpansion('Defaults and repeated names', this.characters, span);
    return text;
  }

  /** Puts names in place of their escapes, and leaves every other escape. */
  named(value: Id, names: Names): Id {
    const count = (text: string): string => this.count(text, value);
    const text = count(value.text).replace(/\\(.)/gs, (written, letter: string) => {
      const name = names[letter];
      if (name === undefined) return written;
      return count(value.kind === 'html' ? name.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`) : name);
    });
    return { ...value, text };
  }

  plain(value: Id, names: Names): string {
    return unescaped(this.named(value, names).text);
  }

  label(value: Id | undefined, names: Names): Label | undefined {
    if (!value) return undefined;
    const named = this.named(value, names);
    const label = value.kind === 'html' ? readHtmlText(named, this.notices) : textLabel(named, this.notices);
    return label.length ? label : undefined;
  }
}

function unescaped(text: string): string {
  return decodeHTMLStrict(
    text.replace(/\\(.)/gs, (_written, letter: string) => ('nlr'.includes(letter) ? '\n' : letter)),
  );
}

/** A label that is not HTML, in which the names are already in place. */
export function textLabel(value: Slice, notices: Notices): Label {
  // In a listing, the spaces that start a line are its indent.
  const text = value.text.replace(/(?<=\\l) +(?=[^ ])/g, (indent) => '\u00a0'.repeat(indent.length));
  return readLabel({ ...value, text: unescaped(text) }, notices.report);
}

/** `\l` and `\r` each align one line. The model aligns a whole label, so the first of them decides. */
export function alignmentOf(value: Id | undefined): Style['align'] {
  const letter = /\\([lr])/.exec(value?.text.replaceAll('\\\\', '') ?? '')?.[1];
  return letter === undefined ? undefined : letter === 'l' ? 'left' : 'right';
}
