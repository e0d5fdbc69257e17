import type { ConceptDiagram } from '../../model/concept.js';
import type { GanttDiagram } from '../../model/gantt.js';
import type { GitDiagram } from '../../model/git.js';
import type { GraphDiagram } from '../../model/graph.js';
import type { Diagram } from '../../model/index.js';
import type { JourneyDiagram } from '../../model/journey.js';
import type { PacketDiagram } from '../../model/packet.js';
import type { SequenceDiagram, SequenceStep } from '../../model/sequence.js';
import type { VennDiagram } from '../../model/venn.js';
import type { Widget } from '../../model/wireframe.js';
import type { XyDiagram } from '../../model/xychart.js';
import { checkGrid } from './grid-invariants.js';
import type { Inspector } from './inspector.js';

type Rules = {
  readonly [Kind in Diagram['kind']]?: (diagram: Extract<Diagram, { kind: Kind }>, inspector: Inspector) => void;
};

function everyNode<Node extends { readonly children: readonly Node[] }>(roots: readonly Node[]): Node[] {
  return roots.flatMap((node) => [node, ...everyNode(node.children)]);
}

function graph({ nodes, groups, edges }: GraphDiagram, inspector: Inspector): void {
  const ids = inspector.nesting(nodes, groups);
  for (const edge of edges)
    for (const end of ['from', 'to'] as const) inspector.refers(edge, end, ids, 'node or group');
  for (const { beside, embedded } of nodes) {
    if (beside) inspector.refers(beside, 'id', ids, 'node or group');
    if (embedded) checkInvariants(embedded as Diagram, inspector);
  }
}

function sequence({ participants, groups, steps }: SequenceDiagram, inspector: Inspector): void {
  const ids = inspector.unique(participants, 'id');
  const groupIds = inspector.unique(groups, 'id');
  for (const participant of participants) inspector.refers(participant, 'parent', groupIds, 'group');
  const visit = (step: SequenceStep): void => {
    if (step.kind === 'message') {
      for (const end of ['from', 'to'] as const) inspector.refers(step, end, ids, 'participant');
    } else if (step.kind === 'note') {
      inspector.require(step.participants.length > 0, step, 'participants', 'A note needs a participant.');
      inspector.refers(step, 'participants', ids, 'participant');
    } else if (step.kind === 'fragment') {
      inspector.require(step.sections.length > 0, step, 'sections', 'A fragment needs a section.');
      for (const section of step.sections) section.steps.forEach(visit);
    } else if (step.kind === 'highlight') step.steps.forEach(visit);
    else if ('participant' in step) inspector.refers(step, 'participant', ids, 'participant');
  };
  steps.forEach(visit);
}

function concept(diagram: ConceptDiagram, inspector: Inspector): void {
  const { form, items } = diagram;
  inspector.require(items.length > 0, diagram, 'items', 'The diagram needs an item.');
  inspector.unique(items, 'id');
  if (form.kind !== 'matrix') return;
  const isFull = items.length === form.rows.length * form.columns.length;
  inspector.require(isFull, diagram, 'items', 'A matrix needs one item for each of its cells.');
}

function gantt({ sections }: GanttDiagram, inspector: Inspector): void {
  const tasks = sections.flatMap((section) => section.tasks);
  const ids = new Set(tasks.map(({ id }) => id));
  for (const task of tasks) {
    inspector.require(task.end >= task.start, task, 'end', 'A task cannot end before it starts.');
    inspector.refers(task, 'after', ids, 'task');
  }
}

function git({ branches, commits }: GitDiagram, inspector: Inspector): void {
  const names = inspector.unique(branches, 'name');
  inspector.unique(commits, 'id');
  const earlier = new Set<string>();
  for (const commit of commits) {
    inspector.refers(commit, 'branch', names, 'branch');
    for (const key of ['parent', 'source'] as const) inspector.refers(commit, key, earlier, 'earlier commit');
    earlier.add(commit.id);
  }
}

function journey({ sections, actors }: JourneyDiagram, inspector: Inspector): void {
  for (const step of sections.flatMap(({ steps }) => steps)) {
    const areKnown = step.actors.every((index) => index < actors.length);
    inspector.require(areKnown, step, 'actors', "Each must be an index into the diagram's actors.");
  }
}

function packet({ fields, bitsPerRow }: PacketDiagram, inspector: Inspector): void {
  fields.forEach((field, index) => {
    const follows = field.first > (fields[index - 1]?.last ?? -1);
    inspector.require(follows, field, 'first', 'A field must start after the one before it.');
    inspector.require(field.last >= field.first, field, 'last', 'A field cannot end before it starts.');
    inspector.report.limit('nodes', field.last / bitsPerRow, inspector.spanOf(field, 'last'));
  });
}

function venn({ sets, overlaps }: VennDiagram, inspector: Inspector): void {
  const ids = inspector.unique(sets, 'id');
  for (const overlap of overlaps) {
    inspector.require(new Set(overlap.sets).size > 1, overlap, 'sets', 'An overlap needs two or more sets.');
    inspector.refers(overlap, 'sets', ids, 'set');
  }
}

function widget(part: Widget, inspector: Inspector): void {
  if (part.kind === 'container') for (const child of part.children) widget(child, inspector);
  if (part.kind !== 'table') return;
  part.rows.forEach((row, index) => {
    inspector.require(row.length === part.aligns.length, part.rows, index, 'A row needs a cell for each of "aligns".');
    for (const cell of row) widget(cell, inspector);
  });
}

function xychart({ series, categories, bands = [] }: XyDiagram, inspector: Inspector): void {
  for (const one of series) {
    const fits = one.values.length <= (categories?.length ?? Infinity);
    inspector.require(fits, one, 'values', 'There are more values than categories.');
  }
  for (const band of bands) {
    const fits = band.from <= band.to && band.to < (categories?.length ?? Infinity);
    inspector.require(fits, band, 'to', 'A band must run forwards from one category to another.');
  }
}

function oneValueEach(
  series: readonly { readonly values: readonly number[] }[],
  slots: readonly unknown[],
  noun: string,
  inspector: Inspector,
): void {
  for (const one of series) {
    inspector.require(one.values.length === slots.length, one, 'values', `There must be one value for each ${noun}.`);
  }
}

const RULES: Rules = {
  concept,
  gantt,
  git,
  graph,
  grid: checkGrid,
  journey,
  packet,
  sequence,
  venn,
  xychart,
  quadrant(diagram, inspector) {
    inspector.require(diagram.quadrants.length === 4, diagram, 'quadrants', 'There must be four quadrants.');
  },
  heatmap: ({ rows, columns }, inspector) => oneValueEach(rows, columns, 'column', inspector),
  radar: ({ series, axes }, inspector) => oneValueEach(series, axes, 'axis', inspector),
  slope: ({ series, periods }, inspector) => oneValueEach(series, periods, 'period', inspector),
  sankey({ nodes, flows }, inspector) {
    const ids = inspector.unique(nodes, 'id');
    for (const flow of flows) for (const end of ['from', 'to'] as const) inspector.refers(flow, end, ids, 'node');
  },
  tree: ({ roots }, inspector) => void inspector.unique(everyNode(roots), 'id'),
  treemap: ({ roots }, inspector) => void inspector.unique(everyNode(roots), 'id'),
  wireframe: ({ screen }, inspector) => widget(screen, inspector),
};

/** Checks what the parsers of other languages guarantee, and the drawing relies on. */
export function checkInvariants(diagram: Diagram, inspector: Inspector): void {
  const rule = RULES[diagram.kind] as ((diagram: Diagram, inspector: Inspector) => void) | undefined;
  rule?.(diagram, inspector);
}
