import type { Section } from './section.js';

export const D2_SECTION: Section = {
  topic: 'd2',
  language: 'd2',
  notes:
    'D2, for nested architecture pictures. `key: Label` is a shape, braces nest, and a dotted path reaches inside. Connections are `->`, `<-`, `<->` and `--`. `shape` may also be `sql_table`, `class` or `sequence_diagram`. `classes`, `vars` and globs work; imports, grids and layers do not. `#` starts a comment, so quote a hex colour. `icon` takes `pack:name`, not a URL.',
  example: `direction: right
user: Customer {shape: person}
shop: Shop {
  api: API
  db: Orders {shape: cylinder}
  api -> db: writes
}
user -> shop.api: orders {style.stroke-dash: 3}`,
};
