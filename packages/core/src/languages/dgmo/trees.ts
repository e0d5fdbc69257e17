import { labelText } from '../../model/label.js';
import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import type { Outline } from '../../source/lines.js';
import { DIRECTION_OPTIONS, directionOf } from './direction.js';
import { fieldOf } from './metadata.js';
import type { DgmoReader, DgmoType } from './reader.js';
import type { TagValue } from './tags.js';
import { Ids, stacked } from './text.js';

const TEAM_STYLE = { dash: [4, 3] };

/** In a mind map, `Risk: cost` is a topic; only a description or a tag may be indented as a field. */
function topicsUnder(children: readonly Outline[], reader: DgmoReader): { fields: Outline[]; topics: Outline[] } {
  const isField = ({ line, children: own }: Outline): boolean => {
    const key = own.length ? undefined : fieldOf(line)?.key;
    return key !== undefined && (key === 'description' || reader.tags.groupOf(key) !== undefined);
  };
  return { fields: children.filter(isField), topics: children.filter((child) => !isField(child)) };
}

interface TreeRules {
  readonly isOrg: boolean;
  readonly describes: boolean;
  /** The word before the number of people under each one, when that is shown. */
  readonly counts?: string;
}

/** Reads people or topics, nested by their indentation. */
class TreeBuilder {
  readonly ids = new Ids();
  /** The people or topics read so far, without the groups. */
  private count = 0;
  private lines = 0;

  constructor(
    private readonly reader: DgmoReader,
    private readonly rules: TreeRules,
  ) {}

  nodes(outlines: readonly Outline[], inherited?: TagValue): TreeNode[] {
    const nodes: TreeNode[] = [];
    this.reader.each(outlines, (outline) => nodes.push(this.node(outline, inherited)));
    return nodes;
  }

  private node({ line, children }: Outline, inherited?: TagValue): TreeNode {
    const { reader } = this;
    const { isOrg, describes, counts } = this.rules;
    const { tags } = reader;
    reader.report.limit('nodes', ++this.lines, line);
    const group = reader.group(line);
    const { name, hue, metadata } = group ?? reader.element(line);
    const id = this.ids.claim(name.text);
    const { fields, topics } = isOrg ? { fields: children, topics: [] } : topicsUnder(children, reader);
    const below = [...reader.takeFields(fields, metadata), ...topics];
    const tag = tags.take(metadata);
    reader.ignoreCollapsed(metadata);
    const before = group ? this.count : ++this.count;
    const nodes = this.nodes(below, group && (tag ?? inherited));

    const prose = reader.prose(metadata.takeAll('role', 'description'));
    const total = this.count - before;
    const counted = counts && total ? `${counts}: ${total}` : '';
    const tagged = group && !tag ? undefined : tags.hueOf(tag, inherited);
    return {
      id,
      label: reader.label(name),
      description: stacked([describes ? prose : undefined, ...reader.facts(metadata), counted]),
      hue: hue ?? tagged,
      style: group && TEAM_STYLE,
      children: nodes,
    };
  }
}

/** Beside a key, a branch's own colour would seem to mean something, so what has no tag is gray. */
function withPlainGray(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.map((node) => ({ ...node, hue: node.hue ?? 'gray', children: withPlainGray(node.children) }));
}

function finished(diagram: TreeDiagram, reader: DgmoReader): TreeDiagram {
  return reader.tags.legend ? { ...diagram, roots: withPlainGray(diagram.roots), legend: reader.legend } : diagram;
}

function parseOrg(reader: DgmoReader): TreeDiagram {
  const { options } = reader;
  const counts = options.flag('show-sub-node-count') ? (options.value('sub-node-label')?.text ?? 'Reports') : undefined;
  const roots = new TreeBuilder(reader, { isOrg: true, describes: true, counts }).nodes(reader.body);
  reader.require(roots.length, 'a person on a line of their own');
  return finished(
    { kind: 'tree', type: 'org', style: 'orgchart', roots, direction: directionOf(reader, 'TB') },
    reader,
  );
}

/** The title is the middle of the map. Without one, each outermost topic is a map of its own. */
function parseMindmap(reader: DgmoReader): TreeDiagram {
  const { title } = reader;
  const builder = new TreeBuilder(reader, { isOrg: false, describes: reader.options.flag('descriptions') ?? true });
  const center = title && { id: builder.ids.claim(labelText(title)), label: title };
  const topics = builder.nodes(reader.body);
  const roots = center ? [{ ...center, children: topics }] : topics;
  reader.require(roots.length, 'a title or a topic');
  const accessibleTitle = labelText(roots[0]?.label);
  return finished(
    { kind: 'tree', type: 'mindmap', style: 'mindmap', roots, title: undefined, accessibleTitle },
    reader,
  );
}

export const TREE_TYPES: readonly DgmoType[] = [
  {
    keywords: ['org'],
    options: { ...DIRECTION_OPTIONS, 'show-sub-node-count': 'toggle', 'sub-node-label': 'value' },
    tagged: true,
    parse: parseOrg,
  },
  { keywords: ['mindmap'], options: { descriptions: 'toggle' }, tagged: true, parse: parseMindmap },
];
