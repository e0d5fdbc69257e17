import type { Section } from './section.js';

export const DGMO_SECTION: Section = {
  topic: 'dgmo',
  language: 'dgmo',
  notes: [
    'One terse syntax for many types, and the only one here for scatter, slope, heatmap and function charts and for critical paths. The first line is the type and a title. Indentation means "belongs to", `[Name]` is a group, `(red)` after a name is a colour, `| key: value` is metadata, and `//` opens a comment line. Arrows are `->`, `-label->`, `~async~>` and `<->`. The first `tag` colours what carries it and gives a legend.',
    '',
    '- `sequence`: `A -text-> B`, `if`/`else`/`loop`/`parallel` with indented steps, `note text`, `== Phase ==`. Shapes come from names, and returns are added for you.',
    '- `flowchart`: `(Start) -> [Step] -> <Question?>`, then indented `-yes-> [Next]`. `state`: `[*] -> Idle -go-> Busy`. `boxes-and-lines`, `sitemap`, `org`, `mindmap`: names, nested by indentation.',
    '- `class`: `Dog extends Animal` with indented members. `er`: indented `id int pk` and `1-has-* orders`. `c4`: `person Name`, `system Name`, `containers`. `infra`: `Edge` with `rps 500`, components with `max-rps 200`.',
    '- `gantt`: `start 2025-01-06`, `10bd Task | 40%`, `parallel`, an indented `-> Later task`, `critical-path`, `dependencies`. `timeline`: `2020->2022 Span`, `2021-06 Moment`, `era`, `marker`. `kanban`: `[Column]` and cards. `journey-map`: `Step | 4`.',
    '- `bar`, `bar-stacked`, `line`, `area`, `radar`: `series A, B` and rows `Label 1 2`. `pie`, `doughnut`, `funnel`: `Label 1`. `scatter`, `quadrant`: `Label x y`. `slope`: `period 2020 2025`. `heatmap`: `columns A, B`. `function`: `x 0 to 10` and `Name: sin(x)/x`. `sankey`: `A -> B 5`. `venn`: sets, then `A + B Label`. `cycle`, `pyramid`: a step on each line.',
  ].join('\n'),
  example: `boxes-and-lines Photo uploads
direction-lr
tag Team alias t
  Apps(blue)
  Media(orange) default

Mobile App | t: Apps
  -uploads-> Resizer
[Media pipeline]
  Resizer
    -saves-> PhotoStore
    ~notifies~> FeedQueue`,
};
