import { quoted } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice, unquote } from '../../../source/span.js';
import { readStyle } from '../../styling/css.js';
import { readDirection } from '../direction.js';
import { mermaidLabel } from '../label.js';
import { eatBracketedText } from '../node-brackets.js';
import { takeNames } from '../styles.js';
import { curveNamed } from './curves.js';
import type { FlowchartDraft } from './draft.js';

type Statement = (scanner: Scanner, draft: FlowchartDraft, keyword: Slice) => void;

/** The rest of a statement. A semicolon ends it, unless it stands in quotes or before another `name:value`. */
const REST = /(?:"[^"]*"|[^\n;%]|%(?!%)|;(?=[^\S\n]{0,8}[a-z-]{1,40}:[^:]))*/y;
const SUBGRAPH_NAME = /(?:"[^"]*"|[#&]#?\w+;|[^\n;[%:]|%(?!%)|:(?!::))*/y;

function takeRest(scanner: Scanner): Slice {
  return trimSlice(scanner.expect(REST, 'the rest of the statement'));
}

/** `subgraph id [Title]`, or a title alone, which is also the id unless it holds a space. */
const openSubgraph: Statement = (scanner, draft, keyword) => {
  const name = unquote(trimSlice(scanner.expect(SUBGRAPH_NAME, 'a title')));
  const title = eatBracketedText(scanner)?.text;
  const id = name.text && (title || !/\s/.test(name.text)) ? name.text.replaceAll('`', '') : undefined;
  draft.open.push({ keyword, id, label: mermaidLabel(title ?? name, draft.report), mentioned: new Set() });
  draft.report.limit('depth', draft.open.length, keyword);
  const className = scanner.eat(/[^\S\n]*:::[\w-]+/y);
  if (className && id) draft.styles.addClass(name, className.text.trim().slice(3));
};

const closeSubgraph: Statement = (_scanner, draft, keyword) => {
  const hint = 'Write a node of that name as "End", or give it brackets: end[end].';
  draft.closeSubgraph(
    draft.open.pop() ?? draft.report.fail('syntax', 'This "end" has no subgraph to close.', keyword, hint),
  );
};

const setDirection: Statement = (scanner, draft, keyword) => {
  scanner.skipSpaces();
  const direction = readDirection(scanner.expect(/[^\s;%]+/y, 'a direction'), draft.report);
  const extra = takeRest(scanner);
  if (extra.text) draft.report.warn('no-effect', 'What follows a direction on its line is ignored.', extra);
  const subgraph = draft.open.at(-1);
  if (subgraph) subgraph.direction = direction;
  else if (direction !== draft.direction) {
    const hint = `Put it in the header: "flowchart ${direction}".`;
    draft.report.warn('no-effect', 'Outside a subgraph, "direction" has no effect.', keyword, hint);
  }
};

/** `linkStyle 0,2 stroke:red` or `linkStyle default …` */
const styleLinks: Statement = (outer, draft) => {
  const scanner = new Scanner(takeRest(outer), draft.report);
  const numbers = takeNames(scanner, 'the number of a link, or "default"');
  const curveName = scanner.eat(/interpolate\s+/y) && scanner.expect(/\w+/y, 'the name of a curve');
  const curve = curveName && curveNamed(curveName.text);
  if (curveName && !curve)
    draft.report.warn('no-effect', `There is no curve named ${quoted(curveName.text)}.`, curveName);
  const style = readStyle(scanner.takeRest(), draft.report);
  for (const number of numbers) {
    const edge = /^\d+$/.test(number.text) ? draft.edges[Number(number.text)] : undefined;
    if (number.text === 'default') {
      draft.defaultLinkStyle = { ...draft.defaultLinkStyle, ...style };
      draft.defaultCurve = curve ?? draft.defaultCurve;
    } else if (edge) Object.assign(edge, { style: { ...edge.style, ...style } }, curve && { curve });
    else
      draft.report.warn(
        'unknown-id',
        `There is no such link: ${draft.edges.length} come before this line, numbered from 0.`,
        number,
      );
  }
};

/** What makes a keyword the id of a node instead: a link or a bracket after it. */
const NOT_A_NODE = String.raw`(?=[^\S\n]+(?![<xo]?(?:--|==|-\.|~~~)|&\s|[\s[({]))`;

/** The statements that start with a keyword. Any other is a chain of nodes. */
export const STATEMENTS: readonly (readonly [RegExp, Statement])[] = [
  [/subgraph(?=[\s;"]|$)/y, openSubgraph],
  [/end(?=[^\S\n]*(?:[\n;]|%%|$)|[^\S\n]+(?![xo][-=.]{2})[\p{L}\p{N}_])/uy, closeSubgraph],
  [new RegExp(`direction${NOT_A_NODE}`, 'y'), setDirection],
  [new RegExp(`classDef${NOT_A_NODE}`, 'y'), (scanner, draft) => draft.styles.readClassDef(takeRest(scanner))],
  [new RegExp(`class${NOT_A_NODE}`, 'y'), (scanner, draft) => draft.styles.readClass(takeRest(scanner))],
  [new RegExp(`style${NOT_A_NODE}`, 'y'), (scanner, draft) => void draft.styles.readStyle(takeRest(scanner))],
  [new RegExp(`linkStyle${NOT_A_NODE}`, 'y'), styleLinks],
  [new RegExp(`click${NOT_A_NODE}`, 'y'), (scanner, draft) => draft.styles.readClick(takeRest(scanner))],
];
