import type { DiagramBase } from '../../model/base.js';
import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import type { Slice, Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import type { Component, Element, Sheet } from './elements.js';

/** What the diagrams of one text share while they become models. */
export interface Building {
  readonly notices: Notices;
  /** Counts one more towards a limit, which holds for all of them together. */
  count(what: 'nodes' | 'edges', span: Span): void;
  /** The model of the diagram that a component holds, if it holds one. */
  embeddedIn(entry: Entry): DiagramBase | undefined;
}

/** A declared component. */
export interface Entry {
  /** Its whole path, through any component that embeds its diagram. */
  readonly id: string;
  readonly component: Component;
  readonly parent?: Entry;
  readonly children: Map<string, Entry>;
}

/** The components of one diagram, and the way from a name to one of them. */
export class Directory {
  /** In source order. */
  readonly entries = new Map<Component, Entry>();
  private readonly top = new Map<string, Entry>();
  private readonly byName = new Map<string, Entry[]>();

  constructor(
    sheet: Sheet,
    private readonly building: Building,
    private readonly host?: Entry,
  ) {
    this.declareAll(sheet.body);
  }

  /** The id of something called `name` in `parent`. */
  idOf(name: string, parent?: Entry): string {
    const holder = parent ?? this.host;
    return holder ? `${holder.id}::${name}` : name;
  }

  /** The component that a path means when it is written inside `scope`. `use` ends the message if there is none. */
  find(path: Slice, scope: Entry | undefined, use: string): Entry | undefined {
    const { notices } = this.building;
    const [first = '', ...rest] = path.text.split('::');
    const starts = this.startsOf(first, scope);
    if (starts.length > 1) {
      const hint = `Write its path, such as ${starts[0]?.id}.`;
      notices.report.error('ambiguous-name', `Several components are called ${quoted(first)}.`, path, hint);
      return undefined;
    }
    let [entry] = starts;
    for (const name of rest) {
      if (entry?.component.embedded) {
        const message = `${quoted(path.text)} is inside an embedded diagram; ${quoted(entry.id)} stands for it.`;
        notices.noEffect(message, path);
        break;
      }
      entry = entry?.children.get(name);
    }
    if (entry) return entry;
    const known = rest.length ? [...this.entries.values()].map(({ id }) => id) : this.byName.keys();
    const hint = didYouMean(path.text, known) ?? `Declare it, as in "${rest.at(-1) ?? first}: Rectangle;".`;
    notices.report.error('unknown-node', `Undefined component ${quoted(path.text)} in ${use}.`, path, hint);
    return undefined;
  }

  /** The nearest component of that name from `scope` outwards, or else all that have it. */
  private startsOf(name: string, scope: Entry | undefined): readonly Entry[] {
    let nearest: Entry | undefined;
    for (let at = scope; at && !nearest; at = at.parent) nearest = at.children.get(name);
    nearest ??= this.top.get(name);
    return nearest ? [nearest] : (this.byName.get(name) ?? []);
  }

  private declareAll(elements: readonly Element[], parent?: Entry): void {
    for (const element of elements) {
      if (element.kind === 'component') this.declare(element, parent);
      if (element.kind === 'fragment') for (const { body } of element.sections) this.declareAll(body, parent);
    }
  }

  private declare(component: Component, parent: Entry | undefined): void {
    const { name } = component;
    const siblings = parent?.children ?? this.top;
    if (siblings.has(name.text)) {
      this.building.notices.report.error('duplicate-id', `${quoted(name.text)} is already declared here.`, name);
      return;
    }
    this.building.count('nodes', name);
    const entry: Entry = { id: this.idOf(name.text, parent), component, parent, children: new Map() };
    siblings.set(name.text, entry);
    this.entries.set(component, entry);
    const namesakes = this.byName.get(name.text) ?? [];
    namesakes.push(entry);
    this.byName.set(name.text, namesakes);
    this.declareAll(component.body, entry);
  }
}
