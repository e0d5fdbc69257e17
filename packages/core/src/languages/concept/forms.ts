import type { ConceptDiagram, ConceptItem } from '../../model/concept.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import type { Fields } from './fields.js';
import type { ItemReader, ItemRules } from './items.js';

/** What the reader of one type of diagram works from. */
export interface Body {
  /** The value of `diagram:`, where a missing key is reported. */
  readonly type: Slice;
  readonly fields: Fields;
  readonly reader: ItemReader;
  readonly report: Reporter;
}

type Content = Pick<ConceptDiagram, 'form' | 'items'>;

/** Any type takes its entries under these keys too, so that changing a diagram's type is one edit. */
const LIST_KEYS = ['items', 'steps', 'stages', 'levels', 'rings', 'pillars', 'categories'];

export function missing({ type, fields, report }: Body, key: string, hint: string): never {
  const typo = fields.misspelling(key);
  const message = `A ${type.text} diagram needs ${quoted(key)}.`;
  return report.fail('missing-key', message, typo ?? type, typo ? `Did you mean ${quoted(key)}?` : hint);
}

function list(body: Body, keys: [string, ...string[]], rules?: ItemRules): ConceptItem[] {
  const field =
    body.fields.take(...keys) ?? missing(body, keys[0], `Add "${keys[0]}:", then a line of "- Label" for each entry.`);
  const items = body.reader.list(field, rules);
  if (items.length) return items;
  return body.report.fail(
    'empty-list',
    `${quoted(field.key.text)} has no entries.`,
    field.key,
    'Add lines of "- Label".',
  );
}

function mainList(body: Body, key: string, rules?: ItemRules): ConceptItem[] {
  return list(body, [key, ...LIST_KEYS], rules);
}

function centerOf({ fields, reader }: Body): ConceptItem | undefined {
  const field = fields.take('center', 'centre');
  return field && reader.item({ text: field.value, children: field.children }, { leaf: true });
}

function centered(body: Body, kind: 'radial' | 'target', key: string): Content {
  const center = centerOf(body);
  const items = mainList(body, key);
  return { form: { kind, center: center ?? missing(body, 'center', 'Add a line of "center: Label".') }, items };
}

function matrix(body: Body): Content {
  const { fields, reader, report } = body;
  const cells = fields.take('cells');
  const [rows, columns] = [list(body, ['rows'], { leaf: true }), list(body, ['columns'], { leaf: true })];
  const count = rows.length * columns.length;
  report.limit('nodes', count, body.type);
  const items = cells ? reader.list(cells, { blank: true }) : [];
  if (cells && items.length > count) {
    const message = `There are ${items.length} cells, but a ${rows.length} by ${columns.length} matrix holds ${count}.`;
    report.error('too-many-cells', message, cells.children[count]?.line ?? cells.value);
  }
  while (items.length < count) items.push({ id: reader.idFor('cell'), label: [] });
  return { form: { kind: 'matrix', rows, columns }, items };
}

function cycle(body: Body): Content {
  const center = centerOf(body);
  const counterclockwise = body.fields.choice(['direction'], ['clockwise', 'counterclockwise']) === 'counterclockwise';
  return {
    form: { kind: 'cycle', counterclockwise, ...(center && { center }) },
    items: mainList(body, 'steps', { edge: true }),
  };
}

function pyramid(body: Body): Content {
  const inverted = body.fields.choice(['inverted'], ['true', 'false']) === 'true';
  return { form: { kind: 'pyramid', inverted }, items: mainList(body, 'levels') };
}

function tablist(body: Body): Content {
  const layout = body.fields.choice(['layout', 'style'], ['cards', 'flat', 'stacked']) ?? 'cards';
  return { form: { kind: 'tablist', layout }, items: mainList(body, 'categories') };
}

/** The reader of each type that is a list of ideas. */
export const FORMS = new Map<string, (body: Body) => Content>([
  ['matrix', matrix],
  ['pyramid', pyramid],
  ['cycle', cycle],
  ['funnel', (body) => ({ form: { kind: 'funnel' }, items: mainList(body, 'stages') })],
  ['chevrons', (body) => ({ form: { kind: 'chevrons' }, items: mainList(body, 'steps') })],
  ['radial', (body) => centered(body, 'radial', 'items')],
  ['pillars', (body) => ({ form: { kind: 'pillars' }, items: mainList(body, 'pillars') })],
  ['target', (body) => centered(body, 'target', 'rings')],
  ['snake', (body) => ({ form: { kind: 'snake' }, items: mainList(body, 'steps') })],
  ['tablist', tablist],
]);
