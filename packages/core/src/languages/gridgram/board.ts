import type { GridDiagram, GridEdge, GridNode, GridNote, GridPlace, GridRegion, GridToned } from '../../model/grid.js';
import { type Label, plainLabel } from '../../model/label.js';
import { quoted, type Reporter, WHOLE_DIAGRAM } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { addressOf, isConnected, readCell, readRange, readWaypoint } from './cells.js';
import { readDisc } from './discs.js';
import { type Document, readDocument, readTone, slotTone } from './document.js';
import { Fields } from './fields.js';
import { inFrame } from './merge.js';
import type { Command, Declaration } from './statements.js';
import { itemsOf, numberOf, textOf, type Value } from './values.js';

/** An error that may hold in some frames only. Its message has no full stop yet. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  hint?(): string | undefined;
}

/** The margin at which a connector's tip touches the ring. */
const USUAL_NODE_MARGIN = 0.6;

function readDash(value: Value): number[] | undefined {
  const text = textOf(value)?.trim();
  if (text === '' || text === 'none') return [];
  const lengths = text?.split(/[\s,]+/).map(Number) ?? itemsOf(value).map(numberOf);
  return lengths.every((length) => length >= 0 && length <= 1000) ? lengths : undefined;
}

/** `**bold**` is the only mark that a note has. */
function noteLabel(text: string): Label {
  const parts = text.split('**');
  if (parts.length % 2 === 0) parts.push(parts.splice(-2).join('**'));
  return parts.flatMap((part, index) => plainLabel(part, index % 2 ? { bold: true } : {}));
}

/** Builds the model of one frame. */
export class BoardReader {
  readonly faults: Fault[] = [];
  private readonly document: Document;
  /** What stands in each cell, as a message would name it. */
  private readonly occupants = new Map<string, string>();
  private readonly iconIds = new Set<string>();
  private readonly edgeIds = new Set<string>();
  private regionCells = 0;
  private waypoints = 0;

  constructor(
    private readonly declarations: readonly Declaration[],
    private readonly frame: number,
    private readonly report: Reporter,
  ) {
    const [settings = new Fields(new Map(), WHOLE_DIAGRAM, 'a document', report)] = this.all('doc');
    this.document = readDocument(settings);
  }

  read(): GridDiagram {
    const [icons, connectors, remarks] = [this.all('icon'), this.all('connector'), this.all('note')];
    const areas = this.all('region');
    this.report.limit('nodes', icons.length + remarks.length + areas.length);
    this.report.limit(
      'edges',
      remarks.reduce((sum, note) => sum + itemsOf(note.value('targets')).length, connectors.length),
    );

    const placed = this.each(icons, (fields, index) => ({ fields, node: this.node(fields, index) }));
    const edges = this.each(connectors, (fields) => this.edge(fields));
    const notes = this.each(remarks, (fields, index) => this.note(fields, index));
    const regions = this.each(areas, (fields, index) => this.region(fields, index));
    const free = this.freeCells();
    const nodes = placed.map(({ fields, node }) => {
      if (node.place) return node;
      const place = free.next().value;
      this.checkBounds(place, fields.span);
      return { ...node, place };
    });
    const { appearance } = this.document;
    return { kind: 'grid', type: 'gridgram', cells: 'board', appearance, nodes, groups: [], edges, regions, notes };
  }

  private all(command: Command): Fields[] {
    return inFrame(this.declarations, command, this.frame, this.report);
  }

  private each<Thing>(all: readonly Fields[], read: (fields: Fields, index: number) => Thing): Thing[] {
    const things: Thing[] = [];
    for (const [index, fields] of all.entries()) {
      this.report.recover(() => {
        things.push(read(fields, index));
        fields.warnUnused();
      });
    }
    return things;
  }

  /** The cells that nothing was put in, along each row in turn. */
  private *freeCells(): Generator<GridPlace, never> {
    const { columns = Infinity } = this.document;
    for (let count = 0; ; count++) {
      const place = { column: count % columns, row: Math.floor(count / columns) };
      if (!this.occupants.has(addressOf(place))) yield place;
    }
  }

  private checkBounds(place: GridPlace, span: Span): void {
    const { columns = Infinity, rows = Infinity } = this.document;
    if (place.column < columns && place.row < rows) return;
    const [count, noun, key] = place.column < columns ? [rows, 'row', 'rows'] : [columns, 'column', 'cols'];
    const message = `The cell ${addressOf(place)} is outside the grid, which has ${count} ${noun}${count > 1 ? 's' : ''}`;
    this.faults.push({
      code: 'out-of-bounds',
      message,
      span,
      hint: () => `Raise "${key}" in the doc, or leave it out.`,
    });
  }

  private occupy(position: Value, occupant: string): GridPlace {
    const place = readCell(position, this.report);
    const address = addressOf(place);
    const earlier = this.occupants.get(address);
    if (earlier) {
      const message = `Duplicate cell ${address}: ${earlier} and ${occupant}`;
      this.faults.push({ code: 'duplicate-cell', message, span: position.span });
    }
    this.occupants.set(address, earlier ?? occupant);
    this.checkBounds(place, position.span);
    return place;
  }

  private required(fields: Fields, key: string, message: string, hint: string): Value {
    return fields.value(key) ?? this.report.fail('syntax', message, fields.span, hint);
  }

  private toned(fields: Fields, usualSlot?: string, cssAlpha?: number): GridToned {
    const tone = readTone(fields, 'color', this.document, cssAlpha) ?? slotTone(usualSlot ?? '', this.document);
    return { tone, labelScale: fields.number('labelScale', 0.1, 10) };
  }

  private reference(value: Value, noun: string, ...known: readonly ReadonlySet<string>[]): string {
    const id = textOf(value) ?? '';
    if (!known.some((ids) => ids.has(id))) {
      const hint = (): string =>
        didYouMean(
          id,
          known.flatMap((ids) => [...ids]),
        ) ?? 'An icon gets its id from ":name", and a connector from "id=name".';
      this.faults.push({
        code: 'unknown-id',
        message: `There is no ${noun} with the id ${quoted(id)}`,
        span: value.span,
        hint,
      });
    }
    return id;
  }

  private node(fields: Fields, index: number): GridNode {
    const [written, label, position] = [fields.text('id'), fields.text('label'), fields.value('pos')];
    if (written !== undefined && /^__(?:n|note|region)\d+$/.test(written)) {
      this.report.error(
        'reserved-id',
        `The id ${quoted(written)} is kept for things that have no name.`,
        fields.spanOf('id'),
      );
    }
    const id = written ?? `__n${index + 1}`;
    this.iconIds.add(id);
    return {
      id,
      label: plainLabel(label ?? ''),
      place: position && this.occupy(position, `icon ${quoted(written ?? label ?? id)}`),
      figure: readDisc(fields, this.document),
      ...this.toned(fields, 'primary'),
    };
  }

  private edge(fields: Fields): GridEdge {
    const end = (key: string): GridEdge['from'] => {
      const value = this.required(fields, key, `This connector has no "${key}".`, 'Give it the id of an icon.');
      return { id: this.reference(value, 'icon', this.iconIds) };
    };
    const [id, label] = [fields.text('id'), fields.text('label')];
    if (id !== undefined) this.edgeIds.add(id);
    const arrow = fields.choice('arrow', ['end', 'start', 'both', 'none']) ?? 'end';
    const dash = fields.read('dash', 'lengths, as in "6 3"', readDash);
    const margin = fields.number('nodeMargin', 0, 1);
    const waypoints = itemsOf(fields.value('waypoints'));
    this.waypoints += waypoints.length;
    this.report.limit('edges', this.waypoints, fields.spanOf('waypoints'));
    return {
      id,
      from: end('from'),
      to: end('to'),
      label: label ? plainLabel(label) : undefined,
      line: dash?.length ? 'dashed' : 'solid',
      fromHead: arrow === 'start' || arrow === 'both' ? 'arrow' : 'none',
      toHead: arrow === 'end' || arrow === 'both' ? 'arrow' : 'none',
      style: { dash, strokeWidth: fields.number('strokeWidth', 0.1, 20) },
      waypoints: waypoints.map((point) => readWaypoint(point, this.report)),
      standOff: margin === undefined ? undefined : Math.max(0, margin - USUAL_NODE_MARGIN),
      ...this.toned(fields, 'secondary'),
    };
  }

  private note(fields: Fields, index: number): GridNote {
    const position = this.required(fields, 'pos', 'This note has no cell.', 'Place it, as in note @B2 "Text".');
    this.required(fields, 'text', 'This note has no text.', 'Put its text in quotes.');
    const text = fields.text('text') ?? '';
    const targets = itemsOf(fields.value('targets'));
    return {
      id: `__note${index + 1}`,
      label: noteLabel(text),
      place: this.occupy(position, `note ${quoted(text)}`),
      targets: [...new Set(targets.map((id) => this.reference(id, 'icon or connector', this.iconIds, this.edgeIds)))],
      ground: readTone(fields, 'bg', this.document),
      ...this.toned(fields),
    };
  }

  private region(fields: Fields, index: number): GridRegion {
    const cells = new Map<string, GridPlace>();
    const ranges = itemsOf(fields.value('spans'));
    if (!ranges.length)
      this.report.fail('syntax', 'This region has no cells.', fields.span, 'Name them, as in region @A1:B2.');
    for (const range of ranges) {
      const [first, last] = readRange(range, this.report);
      this.checkBounds(last, range.span);
      this.regionCells += (last.column - first.column + 1) * (last.row - first.row + 1);
      this.report.limit('nodes', this.regionCells, range.span);
      for (let row = first.row; row <= last.row; row++) {
        for (let column = first.column; column <= last.column; column++) cells.set(`${column} ${row}`, { column, row });
      }
    }
    if (!isConnected([...cells.values()])) {
      const hint = (): string => 'Write a region for each part.';
      const message = 'This region is disjoint: its cells must touch along their sides';
      this.faults.push({ code: 'disjoint-region', message, span: fields.span, hint });
    }
    return {
      id: fields.text('id') ?? `__region${index + 1}`,
      label: plainLabel(fields.text('label') ?? ''),
      cells: [...cells.values()],
      style: { radius: fields.number('borderRadius', 0, 1000) },
      ...this.toned(fields, undefined, 1),
    };
  }
}
