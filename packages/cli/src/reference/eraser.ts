import type { Section } from './section.js';

export const ERASER_SECTION: Section = {
  topic: 'eraser',
  language: 'eraser',
  notes:
    'Architecture diagrams and flow charts. A name may hold spaces, and takes `[icon: …, shape: …, color: …, label: …]`. Connections are `>`, `<`, `<>`, `-`, `--` dashed and `-->`, chain, fan out with commas, and take a label after a colon. `Name { … }` groups, and nests. `direction` is `down`, `up`, `right` or `left`. `//` starts a comment.',
  example: `direction right
Browser [icon: world]
Backend [color: blue] {
  API [icon: server]
  Orders [shape: cylinder]
}
Browser > API: HTTPS
API > Orders`,
};
