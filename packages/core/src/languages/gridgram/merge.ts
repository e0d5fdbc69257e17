import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice, Span } from '../../source/span.js';
import { Fields } from './fields.js';
import { isInFrame } from './frames.js';
import type { Command, Declaration } from './statements.js';
import { mergeFields, textOf, type Value } from './values.js';

const OWNERS: Readonly<Record<Command, string>> = {
  doc: 'a document',
  icon: 'an icon',
  region: 'a region',
  note: 'a note',
  connector: 'a connector',
};

function idOf({ fields }: Declaration): string | undefined {
  return textOf(fields.get('id'));
}

/** An id may be declared again only for some frames, which changes the icon there. */
export function checkUniqueIds(declarations: readonly Declaration[], source: Slice, report: Reporter): void {
  const firsts = new Map<string, Span>();
  for (const declaration of declarations) {
    const id = idOf(declaration);
    if (declaration.command !== 'icon' || declaration.frames || id === undefined) continue;
    const span = declaration.fields.get('id')?.span ?? declaration.span;
    const first = firsts.get(id);
    if (first) {
      const line = source.text.slice(0, first.start - source.start).split('\n').length;
      const hint = 'To change an icon in some frames, put them before the statement, as in [2].';
      report.error(
        'duplicate-id',
        `Duplicate icon id ${quoted(id)}: it is first declared on line ${line}.`,
        span,
        hint,
      );
    } else {
      firsts.set(id, span);
    }
  }
}

/** The things of one kind in one frame. Declarations that share an id are merged, and so are all of `doc`. */
export function inFrame(
  declarations: readonly Declaration[],
  command: Command,
  frame: number,
  report: Reporter,
): Fields[] {
  const things: Fields[] = [];
  const named = new Map<string, Map<string, Value>>();
  for (const declaration of declarations) {
    if (declaration.command !== command || !isInFrame(declaration.frames, frame)) continue;
    const id = command === 'doc' ? command : idOf(declaration);
    const mayMerge = command === 'doc' || command === 'icon' || declaration.frames;
    const earlier = id !== undefined && mayMerge ? named.get(id) : undefined;
    const values = mergeFields(earlier ?? new Map(), declaration.fields);
    if (earlier) continue;
    things.push(new Fields(values, declaration.span, OWNERS[command], report));
    if (id !== undefined) named.set(id, values);
  }
  return things;
}
