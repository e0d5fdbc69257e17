import type { Section } from './section.js';

export const GRIDGRAM_SECTION: Section = {
  topic: 'gridgram',
  language: 'gridgram',
  notes:
    'Icons in the cells of a grid, for when you want to choose where each thing stands. Arguments come in any order: `:id`, a cell (`@B2`; without one, icons fill the rows, wrapping at `doc { cols: 4 }`), a Tabler icon (find names with `inkfence icons WORD`), a quoted label, `name=value`, and a JSON5 body. Arrows are `-->`, `<--`, `<->`, `---`, and dashed `..>`, `<..`, `<..>`, `...`. Colours are `primary`, `secondary`, `accent`, `muted` or CSS. Badges are `check`, `alert`, `info`, `help`, `star`, `lock`, `flag`, `heart`. A note needs a free cell. `[2]` before a statement shows it only with `frame=2` on the fence.',
  example: `region @B1:C1 "Cloud" color=primary
icon :shop @A1 tabler/device-mobile "Shop"
icon :api @B1 tabler/server "API" { badges: ['check'] }
icon :db @C1 tabler/database "Orders" color=accent
shop --> api "HTTPS"
api <-> db "SQL"
note @C2 (db) "Backed up **hourly**"`,
};
