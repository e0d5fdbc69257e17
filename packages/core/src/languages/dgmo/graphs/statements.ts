import type { Outline } from '../../../source/lines.js';
import type { Slice } from '../../../source/span.js';
import { type Arrow, readChain, targetOf } from '../arrows.js';
import { takeMetadata } from '../metadata.js';
import type { Element } from '../reader.js';
import type { Link, Network, Thing } from './network.js';

export interface Place {
  /** The group that the line is in. */
  readonly group?: Thing;
  /** What the line is indented under, and so the source of an arrow that opens it. */
  readonly owner?: Thing;
}

/** What differs between the types that are written as names, bracket groups and arrows. */
export interface Grammar {
  /** What a name at one end of an arrow stands for. A new node goes into `group`. */
  end?(written: Slice, group: Thing | undefined, role: 'source' | 'target'): Thing | undefined;
  /** Whether a line in brackets opens a group. */
  opensGroup?(outline: Outline): boolean;
  /** Takes a line that is indented under a node or a group, if it is one of its properties. */
  property?(line: Slice, owner: Thing): boolean;
  edge?(arrow: Arrow): Link['edge'];
  /** Whether a group also holds what is first named after the arrows that are indented in it. */
  readonly holdsTargets?: boolean;
}

/** Reads the body of a diagram into a network. */
export class StatementReader {
  constructor(
    private readonly network: Network,
    private readonly grammar: Grammar = {},
  ) {}

  read(outlines: readonly Outline[] = this.network.reader.body, place: Place = {}): void {
    let last: Thing | undefined;
    this.network.reader.each(outlines, (outline) => {
      last = this.statement(outline, place, last);
    });
  }

  /** Gives the last thing that the line names, from which an arrow that opens the next line may go on. */
  private statement(outline: Outline, place: Place, previous: Thing | undefined): Thing {
    const { network, grammar } = this;
    const { reader } = network;
    const { head, metadata } = takeMetadata(outline.line);
    const { source, arrows } = readChain(head, reader.report);
    if (!arrows.length) return this.declaration(outline, head, place);

    const implied = place.owner ?? previous ?? place.group;
    let from = source.text
      ? this.end(source, place.group, 'source')
      : (implied ?? reader.report.fail('syntax', 'This arrow has no source: indent it under one.', head));
    const fields = metadata.takeRest();
    for (const arrow of arrows) {
      const group = source.text || grammar.holdsTargets ? place.group : undefined;
      const to = this.end(targetOf(arrow, reader.report), group, 'target');
      network.link(from, to, { ...network.edgeOf(arrow), ...grammar.edge?.(arrow) }, arrow.written);
      for (const field of fields) network.links.at(-1)?.metadata.add(field);
      from = to;
    }
    this.read(outline.children, { group: place.group, owner: from });
    return from;
  }

  private declaration(outline: Outline, head: Slice, { group, owner }: Place): Thing {
    const { network, grammar } = this;
    const { reader } = network;
    const { line, children } = outline;
    if (/<-|-\s+>/.test(head.text) && !/^[[(</"]/.test(head.text)) {
      reader.report.fail('syntax', 'Expected an arrow such as "->", "-label->" or "<->".', head);
    }
    const opened = (grammar.opensGroup?.(outline) ?? true) ? reader.group(line) : undefined;
    const thing = network.declare(opened ? network.group(opened) : this.single(line, head, group), group);
    if (owner) network.link(owner, thing, { toHead: 'none' }, line);
    const others = children.filter((child) => child.children.length || !grammar.property?.(child.line, thing));
    this.read(reader.takeFields(others, thing.metadata), opened ? { group: thing } : { group, owner: thing });
    return thing;
  }

  private single(line: Slice, head: Slice, group: Thing | undefined): Thing {
    const special = this.grammar.end?.(head, group, 'source');
    if (!special) return this.network.node(this.network.reader.element(line));
    takeMetadata(line, special.metadata);
    return special;
  }

  private end(written: Slice, group: Thing | undefined, role: 'source' | 'target'): Thing {
    const { network } = this;
    const special = this.grammar.end?.(written, group, role);
    if (special) return special;
    const named: Element | undefined = network.reader.group(written);
    return named ? network.group(named) : network.node(network.reader.element(written), group);
  }
}
