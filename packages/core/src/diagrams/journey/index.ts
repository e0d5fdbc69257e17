import { type Box, largest, total } from '../../layout/geometry.js';
import type { JourneyDiagram, JourneyStep } from '../../model/journey.js';
import { labelText } from '../../model/label.js';
import { circle, groupHook, type Item, nodeHook, rect, textAt, textIn } from '../../scene/items.js';
import { type Look, softSurface, strongSurface, styledText, surfaceLook } from '../../scene/look.js';
import { layoutText, lineHeight, type TextBlock } from '../../text/block.js';
import { legible } from '../../theme/color.js';
import { fixedPaint, type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { counted, mention, readOut } from '../description.js';
import { huedSurface, resolveHue, withKey } from '../hues.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { FACE_RADIUS } from './face.js';
import { drawMoods, type Mood } from './mood.js';

/** In ems. */
const TEXT_WIDTH = { least: 6, most: 8 };
const PADDING = 10;
const REMARK_GAP = 6;
const CHART_HEIGHT = 112;
const DOT = { radius: 3.5, indent: 12 };

interface Card {
  readonly step: JourneyStep;
  readonly title: TextBlock;
  readonly description: TextBlock;
  readonly remarks: readonly { readonly block: TextBlock; readonly ink: Paint }[];
  readonly actors: readonly { readonly name: TextBlock; readonly paint: Paint }[];
}

function measure({ sections, actors, stepWidth = 0 }: JourneyDiagram, theme: Theme): Card[][] {
  const maxWidth = Math.max(theme.font.label * TEXT_WIDTH.most, stepWidth - 2 * PADDING);
  const cast = actors.map(({ label, color }, index) => ({
    name: layoutText(label, { size: theme.font.small, maxWidth: maxWidth - DOT.indent }),
    // Actors take the hues that follow the sections', so that the two are not confused.
    paint: color ? fixedPaint(color) : theme.hue(sections.length + index).solid,
  }));
  return sections.map(({ steps }) =>
    steps.map((step) => ({
      step,
      title: layoutText(step.label, styledText({ size: theme.font.label - 1, maxWidth }, step.style)),
      description: layoutText(step.description ?? [], { size: theme.font.small, maxWidth }),
      remarks: (step.remarks ?? []).map(({ label, hue }) => ({
        block: layoutText(label, { size: theme.font.small, maxWidth }),
        ink: hue ? theme.namedHue(hue).ink : theme.colors.muted,
      })),
      actors: step.actors.flatMap((index) => cast[index] ?? []),
    })),
  );
}

function drawCard(
  { step, title, description, remarks, actors }: Card,
  box: Box,
  textHeight: number,
  look: Look,
  theme: Theme,
): Item {
  const [x, top] = [box.x + PADDING, box.y + PADDING];
  const quiet = theme.inkOn(look.fill, theme.colors.muted);
  let y = top + textHeight + theme.space(1.5);
  const cast = actors.flatMap(({ name, paint }) => {
    const dot = circle({ x: x + DOT.radius, y: y + lineHeight(name.size) / 2 }, DOT.radius, { fill: paint });
    const text = textAt(name, { x: x + DOT.indent, y }, quiet, 'left', 'top');
    y += name.height;
    return [dot, text];
  });
  const items = [
    rect(box, look, theme.radius),
    textAt(title, { x, y: top }, look.ink, 'left', 'top'),
    textAt(description, { x, y: top + title.height }, quiet, 'left', 'top'),
  ];
  let below = top + title.height + description.height;
  const noted = remarks.map(({ block, ink }) => {
    below += REMARK_GAP + block.height;
    const readable = paintBy((mode) => legible(ink[mode], theme.flatten(look.fill)[mode]));
    return textAt(block, { x, y: below }, readable, 'left', 'bottom');
  });
  return nodeHook(labelText(step.label), [...items, ...noted, ...cast], step);
}

function draw(diagram: JourneyDiagram, { theme }: DrawContext): Item[] {
  const measured = measure(diagram, theme);
  const cards = measured.flat();
  const gap = theme.space(2);
  const textWidth = ({ title, description, remarks, actors }: Card): number =>
    Math.max(
      title.width,
      description.width,
      largest(remarks, ({ block }) => block.width),
      largest(actors, ({ name }) => name.width + DOT.indent),
    );
  const least = (diagram.stepWidth ?? theme.font.label * TEXT_WIDTH.least + 2 * PADDING) - 2 * PADDING;
  const widthOf = (card: Card): number => Math.max(textWidth(card), least) + 2 * PADDING;
  const textHeight = largest(
    cards,
    ({ title, description, remarks }) =>
      title.height + description.height + total(remarks, ({ block }) => REMARK_GAP + block.height),
  );
  const castHeight = largest(cards, ({ actors }) => total(actors, ({ name }) => name.height));
  const height = textHeight + (castHeight && castHeight + theme.space(1.5)) + 2 * PADDING;

  let right = -gap;
  const phases = diagram.sections.map((section, index) => {
    const own = measured[index] ?? [];
    const span = Math.max(total(own, (card) => widthOf(card) + gap) - gap, least + 2 * PADDING);
    const maxWidth = span - PADDING;
    const title = layoutText(section.label ?? [], {
      size: theme.font.label,
      bold: true,
      maxWidth,
      maxWordWidth: maxWidth,
    });
    const x = right + gap;
    right = x + span;
    return { section, own, title, x, span, hue: resolveHue(section.hue ?? index, theme) };
  });
  const headingHeight = largest(phases, ({ title }) => title.height) + theme.space(3.5);
  const chart = { x: 0, y: headingHeight + FACE_RADIUS + theme.space(3), width: right, height: CHART_HEIGHT };
  const hasScores = cards.some(({ step }) => step.score !== undefined);
  const y = hasScores ? chart.y + chart.height + FACE_RADIUS + theme.space(3) : headingHeight + gap;

  const moods: Mood[] = [];
  const items = phases.flatMap(({ section, own, title, x, span, hue }) => {
    const base = softSurface(hue, theme, theme.colors.text);
    let left = x;
    const steps = own.map((card) => {
      const box = { x: left, y, width: widthOf(card), height };
      left += box.width + gap;
      if (card.step.score !== undefined) moods.push({ x: box.x + box.width / 2, score: card.step.score });
      const look = surfaceLook(theme, { ...section.style, ...card.step.style }, huedSurface(card.step, theme) ?? base);
      return drawCard(card, box, textHeight, look, theme);
    });
    if (!section.label) return steps;
    const look = surfaceLook(theme, section.style, strongSurface(hue, theme));
    const box = { x, y: 0, width: span, height: headingHeight };
    return [
      groupHook(labelText(section.label), [rect(box, look, theme.radius), textIn(title, box, look.ink)]),
      ...steps,
    ];
  });
  const curve = hasScores ? drawMoods(moods, chart, y, theme, diagram.faceColor) : [];
  return withKey([...curve, ...items], diagram, theme);
}

function describe({ sections, actors }: JourneyDiagram): string {
  const describeStep = ({ label, score, actors: cast }: JourneyStep): string => {
    const names = cast.map((index) => mention(actors[index]?.label));
    return [labelText(label), ...(score === undefined ? [] : [`score ${score}`]), ...names].join(', ');
  };
  const entries = sections.flatMap(({ label, steps }) => [labelText(label), ...steps.map(describeStep)]);
  return readOut(
    `A journey of ${counted(
      total(sections, ({ steps }) => steps.length),
      'step',
    )}`,
    entries,
  );
}

export const journey: DiagramKind<JourneyDiagram> = { kind: 'journey', draw, describe };
