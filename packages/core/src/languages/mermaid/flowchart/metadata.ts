import { parse } from 'yaml';
import type { NodePicture } from '../../../model/graph.js';
import { isEmbeddableImage } from '../../../source/link-target.js';
import { readLooseObject } from '../../../source/loose-data.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import { isRecord, Settings } from '../../../source/settings.js';
import type { Span } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { mermaidLabel } from '../label.js';
import { SHAPES_BY_NAME } from '../shape-names.js';
import { curveSetting } from './curves.js';
import type { EdgeDraft, FlowchartDraft, NodeDraft } from './draft.js';

const PICTURE_SIZE = 48;
const MAX_PICTURE_SIZE = 2000;

const BRACED = /\{(?:"(?:[^"\\]|\\.){0,5000}"|[^"{}]){0,5000}\}/y;
/** What only YAML reads rightly: a key on each line with no commas between them, or `''` for an apostrophe. */
const NEEDS_YAML = /^\{[^\S\n]*\n(?![\s\S]*,[^\S\n]*\n)|\w''/;

/** Nothing for text that is no YAML, or that has an alias: `label: *new*` is meant as text. */
function yamlValue(text: string): unknown {
  try {
    return parse(text, { logLevel: 'error', maxAliasCount: 0 });
  } catch {
    return undefined;
  }
}

function eatYaml(scanner: Scanner): Readonly<Record<string, unknown>> | undefined {
  const start = scanner.offset;
  const text = scanner.eat(BRACED)?.text ?? '';
  if (NEEDS_YAML.test(text)) {
    const tree = yamlValue(text.includes('\n') ? text.slice(1, -1) : text);
    if (isRecord(tree)) return tree;
  }
  scanner.offset = start;
  return undefined;
}

/** Takes `{ key: value, … }` and hands it to `apply`. Keys that it does not read get a warning. */
function takeMetadata(scanner: Scanner, apply: (data: Settings, whole: Span) => void): void {
  const start = scanner.offset;
  const tree = eatYaml(scanner) ?? readLooseObject(scanner);
  const written = scanner.since(start);
  const data = new Settings(scanner.report);
  data.add(tree, ([key = '']) => {
    const value = typeof tree[key] === 'string' ? tree[key] : key;
    const at = written.text.indexOf(value, written.text.indexOf(key));
    return at < 0 ? written : { start: start + at, end: start + at + value.length };
  });
  apply(data, written);
  data.warnUnused();
}

function readPicture(data: Settings, report: Reporter): NodePicture | undefined {
  const [icon, image] = [data.string('icon'), data.string('img')];
  if (icon === undefined && image === undefined) return undefined;
  const [width, height] = ['w', 'h'].map((key) => data.number(key, 1, MAX_PICTURE_SIZE));
  // An image is always drawn in its own proportions, which is all that `constraint` asks for.
  data.choice('constraint', ['on', 'off']);
  const picture = {
    width: width ?? height ?? PICTURE_SIZE,
    height: height ?? width ?? PICTURE_SIZE,
    frame: data.choice('form', ['square', 'rounded', 'circle']),
    caption: data.choice('pos', ['t', 'b']) === 't' ? 'above' : 'below',
  } as const;
  if (image === undefined) return { ...picture, icon: { name: icon ?? '', span: data.spanOf('icon') } };
  if (isEmbeddableImage(image)) return { ...picture, image };
  const hint = 'Use a path on the same site, or a data: URL.';
  report.warn('remote-image', 'An image from another site is drawn as a placeholder.', data.spanOf('img'), hint);
  return { ...picture, frame: 'rounded', icon: { name: 'tabler:photo' } };
}

/** The part of `id@{ shape: cyl, label: "Store" }` after the `@`. */
export function takeNodeMetadata(scanner: Scanner, node: NodeDraft, { collapsed }: FlowchartDraft): void {
  const { report } = scanner;
  takeMetadata(scanner, (data, whole) => {
    const view = data.choice('view', ['collapsed', 'expanded']);
    if (view === 'collapsed') collapsed.set(node.id, whole);
    else if (view) collapsed.delete(node.id);
    const shapeName = data.string('shape');
    // The shapes of icons and images follow from `icon` and `img`.
    if (shapeName && !/^(?:icon|image)(?:Square|Circle|Rounded)?$/.test(shapeName)) {
      node.shape = SHAPES_BY_NAME.get(shapeName.toLowerCase());
      const hint = didYouMean(shapeName, SHAPES_BY_NAME.keys());
      if (!node.shape)
        report.error('unknown-shape', `There is no shape named ${quoted(shapeName)}.`, data.spanOf('shape'), hint);
    }
    const picture = readPicture(data, report);
    if (picture) node.picture = picture;
    const text = data.string('label');
    const isMarkdown = data.choice('labelType', ['markdown', 'text', 'string']) ?? 'markdown';
    if (text !== undefined)
      node.label = mermaidLabel({ ...(data.spanOf('label') ?? whole), text }, report, isMarkdown === 'markdown');
    else if (picture && node.label.length === 1 && node.label[0]?.kind === 'text' && node.label[0].text === node.id)
      node.label = [];
  });
}

/** The same for an edge's id. Animation has no place in a static picture, so it is left to warn. */
export function takeEdgeMetadata(scanner: Scanner, edge: EdgeDraft): void {
  takeMetadata(scanner, (data) => {
    edge.curve = curveSetting(data, 'curve') ?? edge.curve;
  });
}
