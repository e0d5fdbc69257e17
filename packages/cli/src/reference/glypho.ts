import type { Section } from './section.js';

export const GLYPHO_SECTION: Section = {
  topic: 'glypho',
  language: 'glypho',
  notes:
    'The shortest way to write a flowchart, one statement a line. A node is `id:shape Label #hex`, with the shapes `r` rectangle, `d` diamond, `c` circle, `o` oval, `p` pill and `h` hexagon. Edges are `>`, `~` dashed, `=` thick, `--` plain and `<>` both ways. A chain such as `a>b>c` takes no label. Quote a label that has spaces or is not ASCII. `@id "Title" {a b}` groups, and nests. `.name{a b}` and `$.name{fill:#fed}` style. `id@x,y^WxH` places. `//` starts a comment.',
  example: `>LR
order:p Order
stock:d "In stock?"
ship:r Ship #0a8
order>stock
stock>ship yes
stock~order no
@shop "Shop" {stock ship}`,
};
