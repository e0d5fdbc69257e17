import { largest } from '../../layout/geometry.js';
import type { TimelineDiagram } from '../../model/timeline.js';
import { type Item, line, textAt } from '../../scene/items.js';
import { lineHeight } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { AXIS_WIDTH, drawDot, drawEvent, drawSection, measurePeriod, PADDING, sectionTitle } from './parts.js';

/** In ems. */
const TEXT_WIDTH = { period: 11, event: 26, least: 12 };

/** Periods from top to bottom, named on the left of the line, with their events on its right. */
export function drawDown({ sections }: TimelineDiagram, theme: Theme): Item[] {
  const em = theme.font.label;
  const widths = { period: em * TEXT_WIDTH.period, event: em * TEXT_WIDTH.event };
  const measured = sections.map((section) => section.periods.map((period) => measurePeriod(period, widths, theme)));
  const all = measured.flat();
  const axisX = largest(all, ({ title }) => title.width) + theme.space(6);
  const x = axisX + theme.space(6);
  const width = largest(all, ({ events }) => largest(events, (event) => event.width), em * TEXT_WIDTH.least);
  const margin = theme.space(2);

  let y = 0;
  return sections.flatMap((section, index) => {
    const heading: Item[] = [];
    if (section.label) {
      const title = sectionTitle(section, x + width, theme);
      const box = { x: 0, y: y + (index ? margin : 0), width: x + width, height: title.height + 2 * PADDING.y - 2 };
      heading.push(drawSection(section, title, box, theme));
      y = box.y + box.height;
    }
    const periods = (measured[index] ?? []).flatMap(({ period, title, events }, position) => {
      const hue = theme.hue(period.hue);
      const top = y;
      y += position ? margin : 2 * margin;
      const center = { x: axisX, y: y + PADDING.y + lineHeight(em) / 2 };
      const name = textAt(title, { x: axisX - theme.space(4), y: y + PADDING.y }, hue.ink, 'right', 'top');
      const nameBottom = y + title.height + 2 * PADDING.y;
      const cards = events.map((event) => {
        const box = { x, y, width, height: event.height };
        y += event.height + margin;
        return drawEvent(event, period, box, 'left', theme);
      });
      y = Math.max(y, nameBottom + margin);
      const axis = line({ x: axisX, y: top }, { x: axisX, y }, { stroke: hue.border, strokeWidth: AXIS_WIDTH });
      const stem = events.length ? [line(center, { ...center, x }, { stroke: hue.border })] : [];
      return [axis, ...stem, name, ...cards, drawDot(center, period, theme)];
    });
    return [...heading, ...periods];
  });
}
