import type { Section } from './section.js';

export const ORRERY_SECTION: Section = {
  topic: 'orrery',
  language: 'orrery',
  notes:
    'Orrery, for UML component and sequence diagrams. Start with `diagram component;` or `diagram sequence;`, declare every name, and end every statement with `;`, also after `}`. Shapes are `Rectangle`, `Oval` and `Component`, which can hold `{ … }` or `embed diagram sequence { … }`, and `Actor`, `Entity`, `Control`, `Interface` and `Boundary`. `a::b` reaches inside. Relations are `->`, `<-`, `<->` and `-`. A sequence also has `activate a { … };`, `alt "x" { … } else "y" { … };`, `opt`, `loop`, `par`, `break` and `critical`. `[layout_engine="sugiyama"]` after `component` runs top to bottom.',
  example: `diagram component;
type Async = Arrow [stroke=[style="dashed"]];
user as "Customer": Actor;
shop as "Shop": Component {
  api as "API": Rectangle;
  jobs as "Jobs": Rectangle;
  api -> @Async jobs: "queues";
};
user -> shop::api: "orders";
note [on=[user]]: "Signed in";`,
};
