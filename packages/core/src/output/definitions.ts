import { element } from './markup.js';
import { shortHash } from './stylesheet.js';

/**
 * The gradients, filters and icons of one picture, each written once. An id ends in a hash of its
 * content, so even pictures that were given no id of their own can only share one that means the same.
 */
export class Definitions {
  private readonly written = new Map<string, { id: string; markup: string }>();
  private readonly prefix: string;

  constructor(rootId: string | undefined) {
    this.prefix = !rootId ? 'ik' : /^[\w-]+$/.test(rootId) ? rootId : `ik-${shortHash(rootId)}`;
  }

  /** The id of the element that `write` makes, given that id. */
  define(write: (id: string) => string): string {
    const content = write('');
    const known = this.written.get(content);
    if (known) return known.id;
    const id = `${this.prefix}-${shortHash(content)}`;
    this.written.set(content, { id, markup: write(id) });
    return id;
  }

  toString(): string {
    const markup = [...this.written.values()].map((entry) => entry.markup).join('');
    return markup && element('defs', {}, markup);
  }
}
