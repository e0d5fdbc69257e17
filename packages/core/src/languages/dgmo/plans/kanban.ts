import type { KanbanCard, KanbanColumn, KanbanDiagram } from '../../../model/kanban.js';
import { plainLabel } from '../../../model/label.js';
import type { Outline } from '../../../source/lines.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import type { DgmoReader, DgmoType, Element } from '../reader.js';
import { flatLines, Ids, stacked } from '../text.js';

/** Every tag is a chip on the card. Only one that `active-tag` names colours the card itself. */
function readCard({ line, children }: Outline, ids: Ids, reader: DgmoReader): KanbanCard {
  const { name, hue, metadata } = reader.element(line);
  const active = reader.options.value('active-tag') && reader.tags.active;
  const values = reader.tags.groups.flatMap((group) => {
    const value = metadata.peek(...group.keys) ? reader.tags.valueIn(group, metadata) : group.fallback;
    if (value) metadata.take(...group.keys);
    return value ? [{ ...value, group }] : [];
  });
  const assignee = metadata.take('assignee');
  const description = reader.prose([...metadata.takeAll('description'), ...flatLines(children)]);
  return {
    id: ids.claim(name.text),
    label: reader.label(name),
    hue: hue ?? values.find(({ group }) => group === active)?.hue,
    tags: values.map((value) => ({ label: plainLabel(value.name), hue: value.hue })),
    assignee: assignee && reader.label(assignee),
    description: stacked([description, ...reader.facts(metadata)]),
  };
}

function readLimit(written: Slice, count: number, { report }: DgmoReader): number {
  if (!/^\d{1,9}$/.test(written.text))
    report.fail('bad-value', `${quoted(written.text)} is not a number of cards.`, written);
  const limit = Number(written.text);
  if (count > limit) report.warn('over-limit', `This column has ${count} cards, but its limit is ${limit}.`, written);
  return limit;
}

/** A card belongs to the column above it, whether or not it is indented. */
function parseKanban(reader: DgmoReader): KanbanDiagram {
  const written: { heading: Element; cards: Outline[] }[] = [];
  reader.report.limit(
    'nodes',
    reader.body.reduce((count, { children }) => count + 1 + children.length, 0),
  );
  reader.each(reader.body, (outline) => {
    const heading = reader.group(outline.line);
    if (heading) written.push({ heading, cards: outline.children });
    else if (written.length) written.at(-1)?.cards.push(outline);
    else reader.report.fail('syntax', 'Expected a column, such as "[To Do]", before the first card.', outline.line);
  });
  reader.require(written.length, 'a column, such as "[To Do]"');
  const ids = new Ids();
  const columns: KanbanColumn[] = [];
  reader.each(written, ({ heading: { name, hue, metadata }, cards: outlines }) => {
    const id = ids.claim(name.text);
    const cards: KanbanCard[] = [];
    reader.each(outlines, (outline) => cards.push(readCard(outline, ids, reader)));
    const wip = metadata.take('wip');
    reader.ignoreCollapsed(metadata);
    const limit = wip && readLimit(wip, cards.length, reader);
    columns.push({ id, label: reader.label(name), hue, limit, cards, tooltip: reader.tooltip(metadata) });
  });
  return { kind: 'kanban', type: 'kanban', columns };
}

export const kanbanType: DgmoType = { keywords: ['kanban'], tagged: true, parse: parseKanban };
