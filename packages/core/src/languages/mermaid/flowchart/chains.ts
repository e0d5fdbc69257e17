import type { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { mermaidLabel } from '../label.js';
import { eatLink, type WrittenLink } from '../links.js';
import { eatBracketedText } from '../node-brackets.js';
import type { EdgeDraft, FlowchartDraft } from './draft.js';
import { takeEdgeMetadata, takeNodeMetadata } from './metadata.js';

/** Anything but syntax. `-`, `=`, `.` and `:` belong to an id unless they start a link or a class. */
const ID = /(?!")(?:[^\s[\](){}<>|;@~=:.%-]|-(?![->.])|=(?!=)|\.(?!\.{0,64}-)|:(?!::)|%(?!%)|@(?![{=~-]))+/y;
const CLASS_NAMES = /(?:[\p{L}\p{N}_]|-(?![->.])|[.,](?=[\p{L}\p{N}_]))+/uy;
const EDGE_ID = /[^\s"@[\](){}]+@(?=[<xo]?[-=~.])/y;

/** One node with whatever follows its id. Gives nothing for `edgeId@{ … }`, which is not a node. */
function takeNode(scanner: Scanner, draft: FlowchartDraft): string[] {
  const id = scanner.expect(ID, 'the id of a node');
  const edge = draft.edgesById.get(id.text);
  if (edge && scanner.eat(/@(?=\{)/y)) {
    takeEdgeMetadata(scanner, edge);
    return [];
  }
  const node = draft.node(id);
  scanner.eat(/[^\S\n]+(?=[[({])/y);
  for (;;) {
    const bracketed = eatBracketedText(scanner);
    if (bracketed) Object.assign(node, { shape: bracketed.shape, label: mermaidLabel(bracketed.text, draft.report) });
    else if (scanner.eat(/[^\S\n]*:::[^\S\n]*/y)) {
      for (const name of scanner.expect(CLASS_NAMES, 'a class name').text.split(',')) draft.styles.addClass(id, name);
    } else if (scanner.eat(/[^\S\n]*@(?=\{)/y)) takeNodeMetadata(scanner, node, draft);
    else return [id.text];
  }
}

/** `a & b & c` */
function takeNodes(scanner: Scanner, draft: FlowchartDraft): string[] {
  const ids = takeNode(scanner, draft);
  while (scanner.eat(/\s*&\s*/y)) ids.push(...takeNode(scanner, draft));
  return ids;
}

/** The next link and its id. As in Mermaid, a link may stand at the start of the next line. */
function eatNextLink(scanner: Scanner): { link: WrittenLink; id?: Slice } | undefined {
  const start = scanner.offset;
  const startsLine = scanner.eat(/\s*/y)?.text.includes('\n');
  // On a new line, `o--> b` is a link from the node "o".
  const id = startsLine ? undefined : scanner.eat(EDGE_ID);
  const link = startsLine && !scanner.sees(/[-=~<]|\.{1,64}-|x--+x|o--+o\s/y) ? undefined : eatLink(scanner);
  if (link) return { link, id };
  scanner.offset = start;
  return undefined;
}

function addEdges(
  sources: readonly string[],
  targets: readonly string[],
  { text, length, ...link }: WrittenLink,
  draft: FlowchartDraft,
): EdgeDraft[] {
  const label = text && mermaidLabel(text, draft.report);
  const shared = { ...link, ...(label?.length ? { label } : {}), ...(length > 1 ? { length } : {}) };
  const edges = sources.flatMap((from) => targets.map((to): EdgeDraft => ({ from, to, ...shared })));
  for (const edge of edges) draft.edges.push(edge);
  return edges;
}

/** A statement of nodes and links: `a[Text] --> b & c -.-> d`. */
export function takeChain(scanner: Scanner, draft: FlowchartDraft): void {
  const start = scanner.offset;
  let sources = takeNodes(scanner, draft);
  for (let next = eatNextLink(scanner); next; next = eatNextLink(scanner)) {
    const afterLink = scanner.offset;
    scanner.skipWhitespace();
    if (scanner.done || scanner.sees(/end\s*$/my)) {
      const endsSubgraph = draft.open.length > 0 && scanner.since(afterLink).text.includes('\n');
      if (scanner.done || endsSubgraph) {
        scanner.offset = afterLink;
        scanner.expected('a node after the link');
      }
    }
    const targets = takeNodes(scanner, draft);
    draft.report.limit('edges', draft.edges.length + sources.length * targets.length, scanner.since(start));
    // Of the edges that `&` makes, the id goes to the one between the two nodes beside the link.
    const named = addEdges(sources, targets, next.link, draft).at(-targets.length);
    if (next.id && named) {
      named.id = next.id.text.slice(0, -1);
      draft.edgesById.set(named.id, named);
    }
    sources = targets;
  }
  scanner.skipSpaces();
  if (scanner.atLineEnd || scanner.sees(/;|%%/y)) return;
  const hint = scanner.sees(/[-=]>/y) ? 'Did you mean "-->"?' : 'Text with spaces goes in brackets: id[Some text].';
  scanner.expected('a link or the end of the statement', hint);
}
