export interface Token {
  readonly kind: string;
  readonly text: string;
}

/** What diagram languages have in common, which is enough to tint all of them. The first rule that matches wins. */
const RULES: Readonly<Record<string, RegExp>> = {
  comment: /(?<=^\s{0,40})(?:%%|\/\/|```).*/,
  string: /"[^"]{0,400}"|(?<!\w)'[^']{0,400}'/,
  arrow: /<{0,2}[-=.~]{1,8}>{1,2}|[-=:]{3,}|--|->|\s>\s/,
  keyword:
    /(?<=^\s{0,40})(?:[\w-]{1,40}(?=:(?:\s|$))|(?:\w{1,20}Diagram(?:-v2)?|\w{1,20}-beta|flowchart|graph|digraph|gantt|pie|subgraph|end|participant|actor|alt|else|loop|section|title|class|state|group|service|import|export|return)\b)/,
  number: /(?<![\w#-])\d[\d.-]{0,20}\w{0,2}\b/,
  mark: /[[\]{}()|&]+/,
};

const KINDS = Object.keys(RULES);
const ANY_RULE = new RegExp(KINDS.map((kind) => `(?<${kind}>${RULES[kind]?.source})`).join('|'), 'g');

/** One line in pieces, which join to give the line again. */
export function tokensOf(line: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const { 0: text, index, groups } of line.matchAll(ANY_RULE)) {
    tokens.push({ kind: 'plain', text: line.slice(end, index) });
    tokens.push({ kind: KINDS.find((kind) => groups?.[kind] !== undefined) ?? 'plain', text });
    end = index + text.length;
  }
  tokens.push({ kind: 'plain', text: line.slice(end) });
  return tokens.filter(({ text }) => text !== '');
}
