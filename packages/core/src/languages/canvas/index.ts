import type { Head } from '../../model/base.js';
import type { GraphDiagram, GraphElement } from '../../model/graph.js';
import { plainLabel } from '../../model/label.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { GraphDraft } from '../graph-draft.js';
import type { Language, ParseContext } from '../language.js';
import { type Accented, readAccent } from '../styling/accent.js';
import { readChoice } from '../syntax/attribute-list.js';
import { readCard } from './cards.js';
import { type Entry, readEntries } from './entries.js';
import { PRESETS } from './vocabulary.js';

const ENDS: ReadonlyMap<string, Head> = new Map([
  ['none', 'none'],
  ['arrow', 'arrow'],
]);

/** A node or a group, with the box that the canvas gives it. */
interface Placed {
  readonly id: Slice;
  readonly type: Slice;
  readonly entry: Entry;
  readonly position?: { readonly x: number; readonly y: number };
  readonly width: number;
  readonly height: number;
}

function place(entry: Entry): Placed {
  const [x, y, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((key) => entry.pixels(key));
  const position = x === undefined || y === undefined ? undefined : { x, y };
  const size = { width: Math.max(0, width), height: Math.max(0, height) };
  return { id: entry.required('id'), type: entry.required('type'), entry, position, ...size };
}

function holds({ position: corner, width, height }: Placed, inner: Placed): boolean {
  if (!corner || !inner.position) return false;
  const [left, top] = [inner.position.x - corner.x, inner.position.y - corner.y];
  return left >= 0 && top >= 0 && left + inner.width <= width && top + inner.height <= height;
}

function colorOf(entry: Entry, target: Accented, report: Reporter): Pick<GraphElement, 'hue' | 'style'> {
  const color = entry.text('color');
  const hue = PRESETS.get(color?.text ?? '');
  return hue ? { hue } : readAccent(color, target, report);
}

/** A canvas has no membership: a group holds whatever lies inside it, and the smallest such group is the parent. */
function addNodes(all: readonly Placed[], draft: GraphDraft): void {
  const { report } = draft;
  const groups = all
    .filter(({ type }) => type.text === 'group')
    .sort((a, b) => b.width * b.height - a.width * a.height);
  const added: Placed[] = [];
  for (const placed of [...groups, ...all.filter(({ type }) => type.text !== 'group')]) {
    const { id, type, entry, position, width, height } = placed;
    const parent = added.findLast((group) => holds(group, placed))?.id.text;
    report.recover(() => {
      if (draft.has(id.text)) report.fail('duplicate', `The id ${quoted(id.text)} is defined twice.`, id);
      if (type.text === 'group') {
        const label = plainLabel(entry.text('label')?.text ?? '');
        Object.assign(draft.group(id, parent), { label }, colorOf(entry, 'group', report));
        added.push(placed);
      } else {
        const node = draft.node(id);
        const { hue, style } = colorOf(entry, 'node', report);
        const size = width && height ? { width, height } : {};
        const card = readCard(type, entry, report);
        Object.assign(node, card, { position, parent, hue, style: { ...card.style, ...style, ...size } });
      }
    });
  }
}

function addEdge(entry: Entry, draft: GraphDraft): void {
  const { report } = draft;
  function end(key: string): string {
    const id = entry.required(key);
    if (draft.has(id.text)) return id.text;
    const hint = didYouMean(id.text, draft.nodes.keys());
    return report.fail('unknown-id', `There is no node ${quoted(id.text)}.`, id, hint);
  }
  const label = entry.text('label');
  const edge = {
    id: entry.text('id')?.text,
    from: end('fromNode'),
    to: end('toNode'),
    fromHead: readChoice(entry.text('fromEnd'), 'end', ENDS, report),
    toHead: readChoice(entry.text('toEnd'), 'end', ENDS, report),
    label: label && plainLabel(label.text),
  };
  draft.connect({ ...edge, ...colorOf(entry, 'edge', report) }, entry.span);
}

/** An editor writes the same keys on every entry, so each is named only once. */
function warnUnread(entries: readonly Entry[], report: Reporter): void {
  const named = new Set<string>();
  for (const key of entries.flatMap((entry) => entry.unread())) {
    const isSide = /^(?:from|to)Side$/.test(key.text);
    const subject = isSide ? '"fromSide" and "toSide" have' : `${quoted(key.text)} has`;
    const hint = isSide ? 'An edge leaves by the side that gives it the shortest way.' : undefined;
    if (!named.has(subject)) report.warn('no-effect', `${subject} no effect on the picture.`, key, hint);
    named.add(subject);
  }
}

function parse({ source, report }: ParseContext): GraphDiagram {
  const { nodes, edges } = readEntries(source, report);
  const draft = new GraphDraft(report);
  const placed: Placed[] = [];
  for (const entry of nodes) report.recover(() => placed.push(place(entry)));
  addNodes(placed, draft);
  if (!report.hasErrors) for (const entry of edges) report.recover(() => addEdge(entry, draft));
  if (!report.hasErrors) warnUnread([...nodes, ...edges], report);
  return draft.finish(
    { type: 'canvas', direction: 'TB' },
    '{ "id": "a", "type": "text", "text": "Hello" } to "nodes".',
  );
}

function detect(text: string): boolean {
  const hasNodes = /"nodes"\s*:\s*\[/.test(text) && /"type"\s*:\s*"(?:text|file|link|group)"/.test(text);
  return /^\{\s*"/.test(text.trimStart()) && hasNodes;
}

/** JSON Canvas, the format of Obsidian's `.canvas` files. */
export const jsonCanvas: Language = { names: ['canvas', 'jsoncanvas'], extensions: ['.canvas'], detect, parse };
