import type { GraphDiagram, GraphHue, GraphNode } from '../../../model/graph.js';
import { plainLabel } from '../../../model/label.js';
import type { Outline } from '../../../source/lines.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, unquote } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { type Arrow, readChain, targetOf } from '../arrows.js';
import { takeColor } from '../colors.js';
import { DIRECTION_OPTIONS } from '../direction.js';
import { type Metadata, takeMetadata } from '../metadata.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { inferRole } from '../roles.js';
import { cut, part, stacked } from '../text.js';
import { readDeployment } from './deployment.js';
import { Network, type Thing } from './network.js';

const LEVELS = new Map<string, { caption: string; hue: GraphHue }>([
  ['person', { caption: 'Person', hue: 3 }],
  ['system', { caption: 'Software System', hue: 0 }],
  ['container', { caption: 'Container', hue: 1 }],
  ['component', { caption: 'Component', hue: 7 }],
]);

const FORMS = new Map<string, Partial<GraphNode>>([
  ['database', { shape: 'cylinder' }],
  ['cache', { shape: 'cylinder', style: { dash: [5, 4] } }],
  ['queue', { shape: 'horizontal-cylinder' }],
  ['cloud', { shape: 'cloud' }],
  ['external', { style: { dash: [5, 4] } }],
]);
const INFERRED = ['database', 'cache', 'queue'];
const SECTION = /^(containers|components):?$/;

interface Relationship {
  readonly from: Slice;
  readonly to: Slice;
  readonly arrow: Arrow;
  readonly metadata: Metadata;
}

/** A picture cannot be drilled into, so every level is drawn at once: what has parts is a boundary around them. */
class C4Reader {
  private readonly network: Network;
  private readonly elements = new Map<string, Thing>();
  private readonly deployments: Outline[] = [];
  private readonly relationships: Relationship[] = [];

  constructor(private readonly reader: DgmoReader) {
    this.network = new Network(reader);
  }

  read(): GraphDiagram {
    const { reader, network } = this;
    this.statements(reader.body, 'system');
    reader.each(this.relationships, ({ from, to, arrow, metadata }) => {
      const open = arrow.label.text.endsWith(']') ? arrow.label.text.lastIndexOf('[') : -1;
      const label = open < 0 ? arrow.label : part(arrow.label, 0, open);
      const technology = metadata.take('tech', 'technology')?.text;
      const detail = stacked([open < 0 ? '' : arrow.label.text.slice(open), technology && `[${technology}]`]);
      const edge = { ...network.edgeOf({ ...arrow, label }), detail };
      network.link(this.find(from), this.find(to), edge, arrow.written, metadata);
    });
    for (const section of this.deployments) readDeployment(section, network, (name) => this.lookOf(name));
    return network.finish('c4', 'TB', 'person Customer');
  }

  /** `level` is that of an element which names none. */
  private statements(outlines: readonly Outline[], level: string, parent?: Thing, owner?: Slice): void {
    const { reader, network } = this;
    reader.each(outlines, (outline) => {
      const { line, children } = outline;
      const { head, metadata } = takeMetadata(line);
      const { source, arrows } = readChain(head, reader.report);
      const group = arrows.length ? undefined : reader.group(line);
      const section = SECTION.exec(line.text)?.[1];
      let from = source.text ? source : owner;
      for (const arrow of arrows) {
        if (!from) return reader.report.fail('syntax', 'This arrow has no source: indent it under one.', head);
        const to = targetOf(arrow, reader.report);
        reader.report.limit('edges', this.relationships.push({ from, to, arrow, metadata }), line);
        from = to;
      }
      if (arrows.length) {
        this.statements(reader.takeFields(children, metadata), level, parent, from);
      } else if (/^deployment:?$/.test(line.text)) {
        this.deployments.push(outline);
      } else if (section) {
        this.statements(children, section.slice(0, -1), parent);
      } else if (group) {
        const name = {
          ...group.name,
          text:
            network.groups.has(`[${group.name.text}]`) && parent
              ? `${parent.name.text}.${group.name.text}`
              : group.name.text,
        };
        const frame = network.declare(network.group({ ...group, name }), parent);
        frame.drawn.label = reader.label(group.name);
        this.statements(reader.takeFields(children, frame.metadata), level, frame);
      } else {
        this.element(outline, level, parent);
      }
    });
  }

  /** `container Name is a database | tech: …`, or `Name is a container`. */
  private element({ line, children }: Outline, usual: string, parent?: Thing): void {
    const { reader, network } = this;
    const { head, metadata } = takeMetadata(line);
    const [keyword, rest] = cut(head, ' ');
    const hasKeyword = rest !== undefined && LEVELS.has(keyword.text) && !/^is an? /.test(rest.text);
    const [written, sorts] = cut(hasKeyword ? rest : head, / is an? /);
    const words = sorts?.text.toLowerCase().split(/ is an? | /) ?? [];
    const unknown = words.find((word) => !LEVELS.has(word) && !FORMS.has(word));
    if (unknown !== undefined) {
      const hint = didYouMean(unknown, [...LEVELS.keys(), ...FORMS.keys()]);
      reader.report.warn('unknown-shape', `${quoted(unknown)} is not a C4 type or shape.`, sorts, hint);
    }
    const levelName = hasKeyword ? keyword.text : (words.find((word) => LEVELS.has(word)) ?? usual);
    const { name, hue } = takeColor(written, reader.report);
    const id = unquote(name).text;
    if (this.elements.has(id.toLowerCase())) reader.report.fail('duplicate', `${quoted(id)} is declared twice.`, name);

    const below = reader.takeFields(children, metadata);
    const technology = metadata.peek('tech', 'technology')?.text ?? '';
    const hasParts = below.some(({ line: { text } }) => !/[-~]>/.test(text));
    const level = LEVELS.get(levelName);
    const detail = plainLabel(`[${[level?.caption, technology].filter(Boolean).join(': ')}]`);
    // The technology is written in the caption, but may be the active tag as well.
    if (
      !reader.tags.active?.keys.some((key) => /^tech(?:nology)?$/.test(key)) ||
      !reader.tags.active.values.has(technology.toLowerCase())
    ) {
      metadata.take('tech', 'technology');
    }
    const thing = network.declare<Thing>(
      hasParts ? network.group({ name, hue, metadata }) : network.node({ name, hue, metadata }),
      parent,
    );
    this.elements.set(id.toLowerCase(), thing);
    if (hasParts) {
      Object.assign(thing.drawn, { detail, variant: 'boundary' });
    } else {
      const inferred = [technology, id].map(inferRole).find((role) => INFERRED.includes(role ?? ''));
      const form = FORMS.get(words.find((word) => FORMS.has(word)) ?? inferred ?? '');
      const plain = words.includes('external') ? 'gray' : level?.hue;
      Object.assign(thing.drawn, levelName === 'person' ? { shape: 'person' } : form, {
        detail,
        body: reader.prose(thing.metadata.takeAll('description')),
        hue: hue ?? (reader.tags.active ? undefined : plain),
      });
    }
    this.statements(below, levelName === 'system' ? 'container' : 'component', hasParts ? thing : parent, name);
  }

  private lookOf(name: Slice): Pick<GraphNode, 'shape' | 'hue'> {
    const { drawn, metadata } = this.find(name);
    const { tags } = this.reader;
    const hue = drawn.hue ?? tags.hueOf(tags.valueIn(tags.active, metadata));
    return { shape: this.network.nodes.get(drawn.id)?.drawn.shape, hue };
  }

  private find(name: Slice): Thing {
    const { text } = unquote(name);
    const known = this.elements.get(text.toLowerCase()) ?? this.network.groups.get(text);
    if (known) return known;
    const names = [...this.elements.values()].map((element) => element.name.text);
    this.reader.report.warn(
      'unknown-id',
      `${quoted(text)} is not declared; it is drawn as a plain box.`,
      name,
      didYouMean(text, names),
    );
    const stray = this.network.node({ name, hue: 'gray' });
    this.elements.set(text.toLowerCase(), stray);
    return stray;
  }
}

export const c4Type: DgmoType = {
  keywords: ['c4'],
  options: DIRECTION_OPTIONS,
  tagged: true,
  parse: (reader) => new C4Reader(reader).read(),
};
