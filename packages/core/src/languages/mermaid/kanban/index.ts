import type { KanbanCard, KanbanColumn, KanbanDiagram, Priority } from '../../../model/kanban.js';
import { type IconReference, type Label, plainLabel } from '../../../model/label.js';
import { safeLink } from '../../../source/link-target.js';
import { type Slice, unquote } from '../../../source/span.js';
import type { MermaidFamily } from '../family.js';
import { mermaidLabel } from '../label.js';
import type { MermaidReader } from '../reader.js';
import { variableStyle } from '../variable-style.js';
import { readItem, type WrittenItem } from './item.js';

const PRIORITIES: readonly Priority[] = ['very-high', 'high', 'medium', 'low', 'very-low'];
const SCALE_LENGTH = 12;

interface Entry extends WrittenItem {
  readonly classes: string[];
  readonly cards: Entry[];
}

/** Reads `::icon(name)` or `:::class`, which belong to the item before them. */
function eatDecoration({ scanner, report }: MermaidReader, last: Entry | undefined): boolean {
  const opener = scanner.eat(/::icon\(|:::/y);
  if (!opener) return false;
  if (!last) return report.fail('syntax', 'A column or a card must come before this.', opener);
  if (opener.text === ':::') {
    for (const name of scanner.takeLine().text.match(/\S+/g) ?? []) last.classes.push(name);
  } else {
    last.metadata.icon = scanner.expect(/[^)\n]+/y, 'the name of an icon');
    scanner.expect(')', '")"');
  }
  return true;
}

function readColumns(reader: MermaidReader): Entry[] {
  const { scanner, report } = reader;
  const columns: Entry[] = [];
  let columnIndent: number | undefined;
  let last: Entry | undefined;
  let count = 0;
  const readLine = (): void => {
    const indent = scanner.eat(/[^\S\n]*/y)?.text.replaceAll('\t', '    ').length ?? 0;
    const isColumn = indent <= (columnIndent ?? indent);
    if (scanner.atLineEnd || reader.eatHeading({ title: !last })) return;
    if (!scanner.sees('%%') && !eatDecoration(reader, last)) {
      report.limit('nodes', ++count, scanner.here);
      last = { ...readItem(scanner), classes: [], cards: [] };
      (isColumn ? columns : columns.at(-1)?.cards)?.push(last);
      columnIndent ??= indent;
      scanner.skipSpaces();
      eatDecoration(reader, last);
    }
    scanner.eat(/[^\S\n]*(?:%%.*)?/y);
    if (!scanner.atLineEnd) scanner.expected('the end of the line');
  };
  scanner.eat(':');
  for (; !scanner.done; scanner.eat('\n')) report.recover(readLine, () => scanner.takeLine());
  return columns;
}

function iconOf(name: Slice | undefined): IconReference | undefined {
  if (!name) return undefined;
  const [, pack, glyph] = /(?:^|\s)(fa|mdi)-([\w-]+)$/.exec(name.text.trim()) ?? [];
  return { name: glyph ? `${pack}:${glyph}` : name.text.trim(), span: { start: name.start, end: name.end } };
}

function parse(reader: MermaidReader): KanbanDiagram {
  const { report, config } = reader;
  const baseUrl = config.string('kanban.ticketBaseUrl');
  const ticketOf = (ticket: Slice): Label => {
    const url = baseUrl?.replaceAll('#TICKET#', () => ticket.text.replace(/[\s"#<>?]/g, encodeURIComponent));
    const href = url && safeLink(url, config.spanOf('kanban.ticketBaseUrl') ?? ticket, report);
    return plainLabel(ticket.text, href ? { href } : {});
  };
  const shared = ({ id, text, metadata, classes }: Entry): Omit<KanbanColumn, 'cards'> => ({
    id,
    label: mermaidLabel(metadata.label ?? (text.text.split('"').length === 3 ? unquote(text) : text), report, true),
    icon: iconOf(metadata.icon),
    classes: classes.length ? classes : undefined,
  });
  const cardOf = (entry: Entry): KanbanCard => {
    const { ticket, assigned, priority } = entry.metadata;
    const level = PRIORITIES.find((known) => known === priority?.text.toLowerCase().replace(' ', '-'));
    return {
      ...shared(entry),
      ticket: ticket && ticketOf(ticket),
      assignee: assigned && plainLabel(assigned.text),
      priority: priority && { label: plainLabel(priority.text), level },
    };
  };
  const columns = readColumns(reader).map((entry, index): KanbanColumn => {
    const { ticket, assigned, priority } = entry.metadata;
    const stray = ticket ?? assigned ?? priority;
    if (stray) report.warn('no-effect', 'Only a card shows a ticket, an assignee or a priority.', stray);
    const style = variableStyle(config, { color: `themeVariables.cScaleLabel${index % SCALE_LENGTH}` }, report);
    return { ...shared(entry), style, cards: entry.cards.map(cardOf) };
  });
  return { kind: 'kanban', type: 'kanban', columns, columnWidth: config.number('kanban.sectionWidth', 100, 1000) };
}

export const kanban: MermaidFamily = { keywords: ['kanban'], parse };
