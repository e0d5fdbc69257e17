import { largest, type Point } from '../../layout/geometry.js';
import { joinLabels, plainLabel } from '../../model/label.js';
import type {
  LifelineEvent,
  SequenceDiagram,
  SequenceDivider,
  SequenceFragment,
  SequenceMessage,
  SequenceNote,
  SequenceStep,
} from '../../model/sequence.js';
import type { Canvas } from './canvas.js';
import { drawCard } from './cards.js';
import { INKS, inkOf } from './ink.js';
import { letter, padded } from './lettering.js';
import {
  type Column,
  everyStep,
  GROUP_PADDING,
  groupTitle,
  LOOP_REACH,
  messageText,
  NOTE_GAP,
  noteText,
  placeColumns,
} from './sequence-columns.js';
import { drawWire } from './wires.js';

/** The first and the last column that something covers. */
type Extent = readonly [left: number, right: number];

interface Lifeline {
  top: number;
  end?: number;
  /** The rows at which its open activations began, and the rows of those that have ended. */
  readonly open: number[];
  readonly bars: (readonly [from: number, to: number])[];
}

const GUARD_WRAP = 56;
/** A taller diagram repeats its participants at the foot. */
const MIRROR_FROM = 40;

function covering(extents: readonly Extent[]): Extent[] {
  if (!extents.length) return [];
  return [[-largest(extents, ([left]) => -left, -Infinity), largest(extents, ([, right]) => right, -Infinity)]];
}

/** Draws from the top down. Lifelines come first on the canvas, so what passes over them waits in `later`. */
class SequenceDrawing {
  private readonly columns: ReadonlyMap<string, Column>;
  private readonly lifelines = new Map<Column, Lifeline>();
  private readonly later: (() => void)[] = [];
  /** The first free row. */
  private y = 0;

  constructor(
    private readonly diagram: SequenceDiagram,
    private readonly canvas: Canvas,
  ) {
    this.columns = placeColumns(diagram, canvas.charset);
  }

  draw(): void {
    const { diagram } = this;
    const columns = [...this.columns.values()];
    const created = new Set(
      everyStep(diagram.steps).flatMap((step) =>
        step.kind === 'message' && step.creates && step.from !== step.to ? [step.to] : [],
      ),
    );
    const cardHeight = largest(columns, ({ card }) => card.height);
    const top = -largest(diagram.groups, ({ id }) => Math.max(1, groupTitle(diagram, id).height));
    for (const column of columns) {
      if (!created.has(column.participant.id)) this.begin(column, cardHeight - column.card.height);
    }
    this.y = cardHeight;
    this.steps(diagram.steps);

    const foot = this.y + 1;
    const mirrors = diagram.mirror ?? foot > MIRROR_FROM;
    for (const { id } of diagram.groups) this.group(id, top, foot + (mirrors ? cardHeight : 0));
    for (const [column, lifeline] of this.lifelines) {
      if (mirrors && lifeline.end === undefined) this.card(column, foot);
      this.lifeline(column.x, lifeline, mirrors ? foot : this.y);
    }
    for (const draw of this.later) draw();
  }

  private card({ card, x }: Column, y: number): void {
    drawCard(this.canvas, card, { x: x - (card.width >> 1), y, width: card.width, height: card.height });
  }

  private begin(column: Column, y: number): void {
    this.card(column, y);
    this.lifelines.set(column, { top: y + column.card.height - 1, open: [], bars: [] });
  }

  private lifeline(x: number, { top, end, open, bars }: Lifeline, foot: number): void {
    const { canvas } = this;
    const bottom = end ?? foot;
    canvas.line(
      [
        { x, y: top },
        { x, y: bottom },
      ],
      { stroke: 'solid', ink: INKS.quiet, role: 'outline' },
    );
    for (const [from, to] of [...bars, ...open.slice(0, 1).map((start) => [start, bottom - 1] as const)]) {
      for (let y = Math.max(from, top + 1); y <= Math.min(to, bottom); y++)
        canvas.restyle({ x, y }, 'thick', INKS.blue);
    }
    if (end !== undefined) canvas.put({ x, y: end }, canvas.charset.signs.gone, INKS.red);
  }

  private group(id: string, top: number, bottom: number): void {
    const members = [...this.columns.values()].filter(({ participant }) => participant.parent === id);
    const title = groupTitle(this.diagram, id);
    for (const [left, right] of covering(
      members.map(({ x, card }) => [x - (card.width >> 1), x + (card.width >> 1)]),
    )) {
      const x = left - GROUP_PADDING;
      const width = Math.max(right + GROUP_PADDING - x + 1, title.width + 4);
      this.canvas.outline(
        { x, y: top, width, height: bottom - top + 1 },
        { stroke: 'frame', ink: INKS.quiet, role: 'frame' },
      );
      for (const [row, line] of title.lines.entries()) this.canvas.write({ x: x + 2, y: top + row }, line);
    }
  }

  private steps(steps: readonly SequenceStep[]): Extent[] {
    return covering(
      steps.flatMap((step) => {
        if (step.kind === 'message') return this.message(step);
        if (step.kind === 'note') return this.note(step);
        if (step.kind === 'divider') return this.divider(step);
        if (step.kind === 'fragment') return this.fragment(step);
        return step.kind === 'highlight' ? this.steps(step.steps) : this.event(step);
      }),
    );
  }

  private message(message: SequenceMessage): Extent[] {
    const [from, to] = [this.columns.get(message.from), this.columns.get(message.to)];
    if (!from || !to) return [];
    const text = messageText(message);
    const { line, fromHead, toHead } = message;
    const wire = (points: Point[]): void => {
      if (line !== 'invisible')
        this.later.push(() =>
          drawWire(this.canvas, { points, line, fromHead, toHead, ink: inkOf(message, INKS.plain) }),
        );
    };
    if (from === to) {
      const [top, bottom, turn] = [this.y, this.y + Math.max(1, text.height - 1), from.x + LOOP_REACH];
      wire([
        { x: from.x, y: top },
        { x: turn, y: top },
        { x: turn, y: bottom },
        { x: from.x, y: bottom },
      ]);
      for (const [row, words] of text.lines.entries()) this.canvas.write({ x: turn + 2, y: top + row }, words);
      this.y = bottom + 1;
      return [[from.x, turn + 1 + text.width]];
    }

    const isNew = message.creates && !this.lifelines.has(to);
    const half = isNew ? to.card.width >> 1 : 0;
    const tip = to.x - Math.sign(to.x - from.x) * half;
    const y = this.y + Math.max(1, text.height);
    // The text stays by its sender, where it is found even on a long arrow.
    const x = from.x < tip ? from.x + 1 : from.x - text.width - 2;
    const spaced = padded(text);
    for (const [row, words] of spaced.lines.entries()) this.canvas.write({ x, y: y - text.height + row }, words);
    wire([
      { x: from.x, y },
      { x: tip, y },
    ]);
    if (isNew) this.begin(to, y - 1);
    this.y = isNew ? y - 1 + to.card.height : y + 1;
    return [[Math.min(from.x, to.x - half), Math.max(from.x, to.x + half)]];
  }

  private note(note: SequenceNote): Extent[] {
    const places = note.participants.flatMap((id) => this.columns.get(id) ?? []).map(({ x }): Extent => [x, x]);
    const [[first, last] = [0, 0]] = covering(places);
    const text = noteText(note);
    const width = Math.max(text.width + 4, note.placement === 'over' ? last - first + 5 : 0);
    const x = { left: first - NOTE_GAP - width + 1, right: last + NOTE_GAP, over: (first + last - width + 1) >> 1 }[
      note.placement
    ];
    const box = { x, y: this.y, width, height: Math.max(1, text.height) + 2 };
    this.later.push(() => {
      this.canvas.erase(box);
      this.canvas.outline(box, { stroke: 'solid', ink: INKS.yellow, role: 'outline' }, 'round');
      this.canvas.writeCentred({ x, y: box.y + 1 }, width, text);
    });
    this.y += box.height;
    return [[Math.min(first, x), Math.max(last, x + width - 1)]];
  }

  private fragment({ sections }: SequenceFragment): Extent[] {
    const parts = sections.map(({ operator, label, steps }) => {
      const guard = label.length ? [...plainLabel('['), ...label, ...plainLabel(']')] : [];
      const title = padded(
        letter(joinLabels([plainLabel(operator, { bold: true }), guard], ' '), GUARD_WRAP, INKS.magenta),
      );
      const y = this.y;
      this.y += Math.max(1, title.height);
      return { title, y, extents: this.steps(steps) };
    });
    const [[first, last] = [0, 0]] = covering(parts.flatMap(({ extents }) => extents));
    const left = this.offLifelines(first - 2, -1);
    const right = this.offLifelines(Math.max(last + 2, left + largest(parts, ({ title }) => title.width) + 3), 1);
    const [top, bottom] = [parts[0]?.y ?? this.y, this.y++];
    this.later.push(() => {
      const pen = { stroke: 'frame', ink: INKS.magenta, role: 'frame' } as const;
      this.canvas.outline({ x: left, y: top, width: right - left + 1, height: bottom - top + 1 }, pen);
      for (const { title, y } of parts) {
        if (y > top)
          this.canvas.line(
            [
              { x: left, y },
              { x: right, y },
            ],
            { ...pen, stroke: 'dashed' },
          );
        for (const [row, line] of title.lines.entries()) this.canvas.write({ x: left + 2, y: y + row }, line);
      }
    });
    return [[left, right]];
  }

  private divider({ label }: SequenceDivider): Extent[] {
    const title = padded(letter(label, GUARD_WRAP, INKS.bold));
    const right = Math.max(largest(this.columns.values(), ({ x }) => x) + 2, title.width + 1);
    const [left, y] = [-2, this.y];
    this.y += Math.max(1, title.height);
    this.later.push(() => {
      this.canvas.line(
        [
          { x: left, y },
          { x: right, y },
        ],
        { stroke: 'thick', ink: INKS.quiet, role: 'frame' },
      );
      this.canvas.writeCentred({ x: left, y }, right - left + 1, title);
    });
    return [[left, right]];
  }

  private offLifelines(x: number, step: 1 | -1): number {
    return [...this.columns.values()].some((column) => column.x === x) ? x + 2 * step : x;
  }

  private event({ kind, participant }: LifelineEvent): Extent[] {
    const column = this.columns.get(participant);
    const lifeline = column && this.lifelines.get(column);
    if (!lifeline) return [];
    if (kind === 'activate') lifeline.open.push(this.y - 1);
    else if (kind === 'destroy') lifeline.end = this.y++;
    else {
      // An inner activation lies within the outermost, and a lifeline is one cell wide.
      const from = lifeline.open.pop();
      if (from !== undefined && !lifeline.open.length) lifeline.bars.push([from, this.y - 1]);
    }
    return [];
  }
}

export function drawSequence(diagram: SequenceDiagram, canvas: Canvas): void {
  new SequenceDrawing(diagram, canvas).draw();
}
