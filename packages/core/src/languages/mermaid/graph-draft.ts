import type { Direction } from '../../model/base.js';
import type { Editable } from '../../model/fields.js';
import type { GraphDiagram, GraphGroup, GraphNode } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import type { Scanner } from '../../source/scanner.js';
import { type Slice, type Span, subSlice, trimSlice } from '../../source/span.js';
import { GraphParts } from '../graph-parts.js';
import { readDirection } from './direction.js';
import { readGraphSettings } from './graph-settings.js';
import { type MermaidReader, withoutComment } from './reader.js';
import { StyleBook } from './styles.js';

/** A keyword is a name instead when a relation, a colon or a brace follows it. */
const BEFORE_NAME = String.raw`[^\S\n]+(?=[\p{L}\p{N}_"\x60])(?!o[-.{|]{2})`;
const NOTE_STYLE = { align: 'left' } as const;
/** `title` is the name of a state, a class or an entity when a relation, a brace or a member follows it. */
const TITLE = /title(?::(?!::)|[^\S\n]+(?![\s:{[|}]|(?:"[^"\n]*"[^\S\n]*)?(?:<\|?|[*o])?(?:--|\.\.)))/y;
const DIRECTION = /direction[^\S\n]+(?=\w+[^\S\n]*(?:[\n;}]|%%|$))/iy;

/** The pattern of a keyword that is followed by a name. */
export function keyword(word: string): RegExp {
  return new RegExp(`(?:${word})${BEFORE_NAME}`, 'uy');
}

const KEYWORDS = { classDef: keyword('classDef'), class: keyword('class'), style: keyword('style') };

/** The rest of a line, without its comment or a closing semicolon. */
export function takeRestOfLine(scanner: Scanner): Slice {
  const line = withoutComment(scanner.takeLine(), true);
  const endsStatement = line.text.endsWith(';') && !/[#&]\w+;$/.test(line.text.slice(-34));
  return endsStatement ? trimSlice(subSlice(line, 0, line.text.length - 1)) : line;
}

/** A state, class, entity, C4 or requirement diagram as far as it has been read. */
export class MermaidGraphDraft extends GraphParts {
  readonly scanner: Scanner;
  readonly styles: StyleBook;
  direction: Direction = 'TB';
  private readonly made = new Map<string, number>();

  constructor(readonly reader: MermaidReader) {
    super(reader.report);
    this.scanner = reader.scanner;
    this.styles = new StyleBook(reader.report);
  }

  /** Gives a group another id, if it has the one that a node needs. */
  setGroupAside(id: string): void {
    const group = this.groups.get(id);
    if (!group) return;
    group.id = this.freshId(id);
    this.groups.delete(id);
    this.groups.set(group.id, group);
    for (const held of [...this.nodes.values(), ...this.groups.values()])
      if (held.parent === id) held.parent = group.id;
  }

  /** An id for something that the author gave none: `note:1`, `note:2`. */
  freshId(stem: string): string {
    const count = (this.made.get(stem) ?? 0) + 1;
    this.made.set(stem, count);
    return `${stem}:${count}`;
  }

  /** A note, joined by a dotted line to what it is about. */
  addNote(label: Label, span: Span, about?: string, side: 'left' | 'right' = 'right'): Editable<GraphNode> {
    const id = this.freshId('note');
    const note = this.addNode({ id, label, shape: 'note', style: NOTE_STYLE }, span);
    if (about === undefined) return note;
    note.beside = { id: about, side };
    const [from, to] = side === 'left' ? [id, about] : [about, id];
    this.addEdge({ from, to, line: 'dotted', fromHead: 'none', toHead: 'none' }, span);
    return note;
  }

  /** Takes a `direction` statement, if one comes next. It applies to `group`, or to the whole diagram. */
  eatDirection(group?: Editable<GraphGroup>): boolean {
    if (!this.scanner.eat(DIRECTION)) return false;
    (group ?? this).direction = readDirection(this.scanner.expect(/\w+/y, 'a direction'), this.report);
    return true;
  }

  /** Takes a `classDef`, `class` or `style` statement, if one comes next. */
  eatStyling(): boolean {
    const { scanner, styles } = this;
    if (scanner.eat(KEYWORDS.classDef)) styles.readClassDef(takeRestOfLine(scanner));
    else if (scanner.eat(KEYWORDS.class)) styles.readClass(takeRestOfLine(scanner));
    else if (scanner.eat(KEYWORDS.style)) styles.readStyle(takeRestOfLine(scanner));
    else return false;
    return true;
  }

  /** Takes `:::one,two` after a name, if it comes next. */
  eatClasses(id: Slice): void {
    if (!this.scanner.eat(/[^\S\n]*:::[^\S\n]*/y)) return;
    do {
      this.styles.addClass(id, this.scanner.expect(/(?:[\p{L}\p{N}_]|-(?![-.]))+/uy, 'a class name').text);
    } while (this.scanner.eat(/,[^\S\n]*/y));
  }

  /**
   * Calls `read` at the start of each statement. One may follow another on the same line, as after a
   * brace; `read` must take something or fail.
   */
  eachStatement(read: () => void): void {
    const { scanner, reader } = this;
    const step = (): void => {
      if (scanner.sees('%%')) scanner.takeLine();
      else if (!reader.eatHeading({ title: scanner.sees(TITLE) })) read();
    };
    reader.repeat(step);
  }

  /** Fails unless the statement ends here. */
  expectEnd(what: string, hint?: string): void {
    const { scanner } = this;
    scanner.skipSpaces();
    if (!scanner.atLineEnd && !scanner.sees(/[;}]|%%/y)) scanner.expected(what, hint);
  }

  /** `type` is also the section of the config that holds the family's settings. */
  finish(type: string): GraphDiagram {
    const { styles, direction, edges } = this;
    styles.warnUnknown(new Set([...this.nodes.keys(), ...this.groups.keys()]));
    const nodes = [...this.nodes.values()].map((node) => {
      const host = node.beside && (this.nodes.get(node.beside.id) ?? this.groups.get(node.beside.id));
      const takesDefault = node.shape !== 'note' && node.label.length > 0;
      return {
        ...node,
        ...(host?.parent ? { parent: host.parent } : {}),
        ...styles.decorationOf(node.id, takesDefault),
      };
    });
    const groups = [...this.groups.values()].map((group) => ({ ...group, ...styles.decorationOf(group.id, false) }));
    return { kind: 'graph', type, direction, nodes, edges, groups, ...readGraphSettings(this.reader.config, type) };
  }
}
