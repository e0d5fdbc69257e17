import type { TreeDiagram } from '../../../model/tree.js';
import { quoted } from '../../../source/reporter.js';
import type { MermaidFamily } from '../family.js';
import { mermaidLabel } from '../label.js';
import type { MermaidReader } from '../reader.js';
import { TreeBuilder } from '../tree-builder.js';
import { takeTopic } from './topic.js';

const DECORATION = /:::|::icon\(/y;
/** Font Awesome's classes that choose a size, a weight or a motion, and so name no icon. */
const ICON_MODIFIER = /^fa-(?:solid|regular|light|thin|duotone|brands|fw|spin|xs|sm|lg|xl|\d+x)$/;

/** `fa fa-book` and `mdi mdi-skull` as `pack:name`. */
function iconName(classes: string): string {
  const words = classes.trim().split(/\s+/);
  const named = words.findLast((word) => /[-:]/.test(word) && !ICON_MODIFIER.test(word));
  if (!named) return words.join(' ');
  if (named.includes(':')) return named.replace(':fa-', ':');
  const isBrand = words.includes('fab') || words.includes('fa-brands');
  return named.replace(/^fa-/, isBrand ? 'fab-' : 'fa-').replace('-', ':');
}

function readDecoration({ scanner, report }: MermaidReader, builder: TreeBuilder): void {
  const opener = scanner.expect(DECORATION, 'a class or an icon');
  const node =
    builder.nodes.at(-1) ??
    report.fail('syntax', `${quoted(opener.text)} must follow the topic that it is for.`, opener);
  if (opener.text === ':::') {
    const names = scanner.eat(/(?:(?!%%|::icon\().)*/y)?.text.match(/[^\s:]+/g) ?? [];
    node.classes ??= [];
    for (const name of names) node.classes.push(name);
    return;
  }
  const classes = scanner.expect(/[^)\n]*/y, 'an icon');
  scanner.expect(')', '")" after the icon');
  if (classes.text.trim())
    node.icon = { name: iconName(classes.text), span: { start: classes.start, end: classes.end } };
}

function readTopic({ scanner, report }: MermaidReader, builder: TreeBuilder, indent: number): void {
  const { id, text, shape } = takeTopic(scanner);
  if (id && /\s/.test(id.text)) {
    const hint = 'To show it, put the whole topic in double quotes.';
    report.warn('hidden-text', `${quoted(id.text)} stands before brackets, so it is an id and is not shown.`, id, hint);
  }
  const label = mermaidLabel(text, report, true);
  builder.add({ id: id?.text || text.text.trim(), label, ...(shape ? { shape } : {}) }, indent, text);
}

function parse(reader: MermaidReader): TreeDiagram {
  const { scanner, report, config } = reader;
  const builder = new TreeBuilder(report);
  const readLine = (): void => {
    const indent = scanner.eat(/[^\S\n]*/y)?.text.replaceAll('\t', '    ').length ?? 0;
    if (scanner.atLineEnd || reader.eatHeading({ title: false })) return;
    if (!scanner.sees(DECORATION) && !scanner.sees('%%')) readTopic(reader, builder, indent);
    for (scanner.skipSpaces(); scanner.sees(DECORATION); scanner.skipSpaces()) readDecoration(reader, builder);
    scanner.eat(/%%.*|;[^\S\n]*/y);
    if (!scanner.atLineEnd) scanner.expected('the end of the line');
  };
  for (; !scanner.done; scanner.eat('\n')) report.recover(readLine, () => scanner.takeLine());

  // The tidy tree is the one layout, so asking for it is no cause for a warning.
  config.choice('layout', ['tidy-tree']);
  const wrapWidth = config.number('mindmap.maxNodeWidth', 40);
  return { kind: 'tree', type: 'mindmap', style: 'mindmap', roots: builder.roots, ...(wrapWidth ? { wrapWidth } : {}) };
}

export const mindmap: MermaidFamily = { keywords: ['mindmap'], parse };
