import type { GraphNode, RecordField } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import type { Notices } from '../../source/notices.js';
import type { Slice } from '../../source/span.js';
import { attributeOf } from '../rich-text/html-tags.js';
import { readLabel } from '../rich-text/read-label.js';
import { BLACK, readDotColor } from './colors.js';
import type { Ports } from './ports.js';

interface Cell {
  readonly port?: string;
  markup: string;
  table?: Table;
}

interface Table {
  readonly attributes: string;
  readonly rows: Cell[][];
}

/** How an HTML table stands in the model. */
export type TableContent = Pick<GraphNode, 'label' | 'record' | 'compartments' | 'style'>;

const STRUCTURE = /<(\/?)(table|tr|td)\b([^<>]*)>|<[^<>]*>|[^<]+/gi;

/** Graphviz's FONT in the terms of HTML's. A colour chosen for a cell's own ground is lost with that ground. */
function fontTag(attributes: string, value: Slice, keepsColor: boolean, notices: Notices): string {
  const name = keepsColor ? attributeOf(attributes, 'color') : undefined;
  const { exact } = readDotColor(name ? { ...value, text: name } : undefined, notices);
  const size = Number.parseFloat(attributeOf(attributes, 'point-size') ?? '');
  const css = [
    exact && exact !== BLACK && `color:${exact}`,
    size > 0 && `font-size:${Math.max(9, Math.min(96, Math.round(size)))}px`,
    /mono|courier|consol/i.test(attributeOf(attributes, 'face') ?? '') && 'font-family:monospace',
  ];
  return `<font style="${css.filter(Boolean).join(';')}">`;
}

function hasGrounds({ text }: Slice): boolean {
  return /\sbgcolor\s*=/i.test(text);
}

/** An HTML label as rich text, with a line for each row of a table. */
export function readHtmlText(value: Slice, notices: Notices, keepsColor = !hasGrounds(value)): Label {
  const text = value.text
    .replace(/\s+/g, ' ')
    .replace(/<!--[^<>]*-->|<vr ?\/?>/gi, '')
    .replace(/<font\b([^<>]*)>/gi, (_tag, attributes: string) => fontTag(attributes, value, keepsColor, notices))
    .replace(/<img\b[^<>]*>|<\/?o>/gi, (tag) => {
      notices.noEffect(`${/^<i/i.test(tag) ? 'An <IMG>' : 'An overline'} in a label is not drawn.`, value);
      return '';
    });
  return readLabel({ ...value, text }, notices.report, { html: true });
}

function parseTable(value: Slice, notices: Notices): Table | undefined {
  const open: Table[] = [];
  const outside: Cell = { markup: '' };
  let count = 0;
  for (const [piece, slash, tag = '', attributes = ''] of value.text.matchAll(STRUCTURE)) {
    const rows = open.at(-1)?.rows;
    const cell = rows ? rows.at(-1)?.at(-1) : outside;
    const name = `${slash ?? ''}${tag.toLowerCase()}`;
    if (name === 'table') {
      if (!cell || cell.table) return undefined;
      cell.table = { attributes, rows: [] };
      notices.report.limit('depth', open.push(cell.table), value);
    } else if (name === '/table') open.pop();
    else if (name === 'tr') rows?.push([]);
    else if (name === 'td') {
      notices.report.limit('nodes', ++count, value);
      if (!rows?.at(-1)?.push({ markup: '', port: attributeOf(attributes, 'port') })) return undefined;
      if (/\s(?:bgcolor|rowspan|href)\s*=/i.test(attributes)) {
        notices.noEffect("A table cell's BGCOLOR, ROWSPAN and HREF have no effect on this picture.", value);
      }
    } else if (!name && cell) cell.markup += piece;
    else if (!name && piece.trim() && !piece.startsWith('<')) return undefined;
  }
  return outside.markup.replace(/<[^<>]*>/g, '').trim() ? undefined : outside.table;
}

/**
 * A label that is one table with rules. Under a first row of one cell, it is a heading over aligned columns;
 * otherwise a record. Nothing when the label is better shown as text.
 */
export function readHtmlTable(value: Slice, notices: Notices, ports: Ports): TableContent | undefined {
  const table = parseTable(value, notices);
  if (!table) return undefined;
  const rows = table.rows.filter((row) => row.length);
  const name = (port: string | undefined, index?: number): void => {
    if (port) ports.set(port, index);
  };
  name(attributeOf(table.attributes, 'port'));
  for (const { port } of rows.flat()) name(port);
  const isUnruled =
    attributeOf(table.attributes, 'border') === '0' && !Number(attributeOf(table.attributes, 'cellborder'));
  const isFlat = rows.every((row) => row.every((cell) => !cell.table));
  if (!rows.length || (isUnruled && isFlat && rows.every((row) => row.length === 1))) return undefined;

  const keepsColor = !hasGrounds(value);
  const labelOf = (text = ''): Label => readHtmlText({ ...value, text }, notices, keepsColor);
  const fieldsOf = (inner: Table): RecordField[] =>
    inner.rows.filter((row) => row.length).map((row) => ({ fields: row.map(fieldOf) }));
  let leaves = 0;
  function fieldOf({ markup, port, table: inner }: Cell): RecordField {
    const label = labelOf(markup);
    name(port, leaves);
    name(inner && attributeOf(inner.attributes, 'port'), leaves);
    if (label.length || !inner?.rows.some((row) => row.length)) leaves++;
    const fields = inner ? fieldsOf(inner) : [];
    return fields.length ? { fields: label.length ? [{ label }, ...fields] : fields } : { label };
  }

  const ground = attributeOf(table.attributes, 'bgcolor');
  const fill = readDotColor(ground ? { ...value, text: ground } : undefined, notices).exact;
  const style = fill ? { fill } : {};
  const [heading = [], ...body] = rows;
  if (isFlat && heading.length === 1 && body.length) {
    for (const [index, row] of body.entries()) for (const { port } of row) name(port, index);
    const cells = body.map((row) => row.map(({ markup }) => ({ label: labelOf(markup) })));
    return { label: labelOf(heading[0]?.markup), compartments: [{ rows: cells, ruled: true }], style };
  }
  return { label: labelOf(value.text), record: { flow: 'column', fields: fieldsOf(table) }, style };
}
