import type { ConceptDiagram, ConceptItem } from '../../model/concept.js';
import { labelText } from '../../model/label.js';
import type { Item } from '../../scene/items.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawChevrons } from './chevrons.js';
import { drawCycle } from './cycle.js';
import { drawFunnel } from './funnel.js';
import { drawMatrix } from './matrix.js';
import { drawPillars } from './pillars.js';
import { drawPyramid } from './pyramid.js';
import { drawRadial } from './radial.js';
import { drawSnake } from './snake.js';
import { Stage } from './stage.js';
import { drawTablist } from './tablist.js';
import { drawTarget } from './target.js';

const NOUNS = {
  matrix: 'cell',
  pyramid: 'level',
  cycle: 'step',
  funnel: 'stage',
  chevrons: 'step',
  radial: 'item',
  pillars: 'pillar',
  target: 'ring',
  snake: 'step',
  tablist: 'section',
} as const;

function draw(diagram: ConceptDiagram, { theme }: DrawContext): Item[] {
  const { form, items } = diagram;
  if (!items.length) return [];
  const stage = new Stage(theme, diagram);
  switch (form.kind) {
    case 'matrix':
      return drawMatrix(stage, items, form.rows, form.columns);
    case 'pyramid':
      return drawPyramid(stage, items, form.inverted ?? false);
    case 'cycle':
      return drawCycle(stage, items, form.center, form.counterclockwise ? -1 : 1);
    case 'funnel':
      return drawFunnel(stage, items);
    case 'chevrons':
      return drawChevrons(stage, items);
    case 'radial':
      return drawRadial(stage, items, form.center);
    case 'pillars':
      return drawPillars(stage, items);
    case 'target':
      return drawTarget(stage, items, form.center);
    case 'snake':
      return drawSnake(stage, items);
    case 'tablist':
      return drawTablist(stage, items, form.layout);
  }
}

function spoken({ label, value, description, points = [], edgeLabel }: ConceptItem): string {
  const details = [value?.toString(), labelText(description), ...points.map(spoken), labelText(edgeLabel)];
  return [labelText(label), details.filter(Boolean).join(', ')].filter(Boolean).join(': ');
}

function describe({ form, items }: ConceptDiagram): string {
  const around = 'center' in form && form.center ? ` around ${spoken(form.center)}` : '';
  const entries = items.map((item, index) => {
    if (form.kind !== 'matrix') return spoken(item);
    const headers = [form.rows[Math.floor(index / form.columns.length)], form.columns[index % form.columns.length]];
    return [headers.map((header) => labelText(header?.label)).join(' and '), spoken(item)].filter(Boolean).join(': ');
  });
  return readOut(`A ${form.kind} diagram with ${counted(items.length, NOUNS[form.kind])}${around}`, entries);
}

export const concept: DiagramKind<ConceptDiagram> = { kind: 'concept', draw, describe };
