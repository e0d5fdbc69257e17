import type { Section } from './section.js';

export const SKETCH_SECTIONS: readonly Section[] = [
  {
    topic: 'slide',
    language: 'diagram',
    notes:
      'Lists of ideas in the forms that slides use. `diagram:` is `chevrons`, `cycle` or `snake` (with `steps`), `funnel` (`stages`), `pyramid` (`levels`), `radial` (`center`, `items`), `target` (`center`, `rings`), `pillars` (`pillars`), `tablist` (`categories`), `matrix` (`rows`, `columns`, `cells`) or `tree` (`tree`, nested by indent, without dashes). An entry is `- Label: description`, may start with `icon:pack:name`, and may have `value`, `color` or a list of `items` under it.',
    example: `diagram: cycle
title: Support loop
steps:
  - icon:tabler:mail Listen: Read every ticket
  - icon:tabler:tool Fix: Mend the cause
  - icon:tabler:send Tell: Write back`,
  },
  {
    topic: 'wireframe',
    language: 'wireframe',
    notes:
      'A rough screen, from top to bottom. `::: HEADER :::`, `::: CARD: Title :::` and `=== ROW ===` each close with `--- END ---`. `#` is a heading, `[ Label ]` a button, `[ text: Hint ]` a field, `[x]` a checkbox, `[on]` a switch, `[v] Label {A, B}` a dropdown, `(( New ))` a badge and `|[ Active ]| Other |` tabs.',
    example: `::: CARD: Sign in :::
  [ text: Email ]
  [x] Remember me
  === ROW ===
    [ Cancel ]
    [ Continue ]
  --- END ---
--- END ---`,
  },
];
