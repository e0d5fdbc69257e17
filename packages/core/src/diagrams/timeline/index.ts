import { labelText } from '../../model/label.js';
import type { TimelineDiagram, TimelinePeriod } from '../../model/timeline.js';
import type { Item } from '../../scene/items.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawAcross } from './across.js';
import { drawDown } from './down.js';

function draw(diagram: TimelineDiagram, { theme }: DrawContext): Item[] {
  return diagram.direction === 'TB' ? drawDown(diagram, theme) : drawAcross(diagram, theme);
}

function describePeriod({ label, events }: TimelinePeriod): string {
  return [labelText(label), events.map((event) => labelText(event.label)).join('; ')].filter(Boolean).join(': ');
}

function describe({ sections }: TimelineDiagram): string {
  const entries = sections.flatMap(({ label, periods }) => [labelText(label), ...periods.map(describePeriod)]);
  return readOut(`A timeline of ${counted(sections.flatMap(({ periods }) => periods).length, 'period')}`, entries);
}

export const timeline: DiagramKind<TimelineDiagram> = { kind: 'timeline', draw, describe };
