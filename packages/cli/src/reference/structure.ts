import type { Section } from './section.js';

export const STRUCTURE_SECTIONS: readonly Section[] = [
  {
    topic: 'flowchart',
    language: 'mermaid',
    notes:
      'Processes, decisions and systems; the default choice. Directions: `TD`, `LR`, `BT`, `RL`. Shapes: `[box]`, `(rounded)`, `([pill])`, `{decision}`, `((circle))`, `[(database)]`, `[[subroutine]]`, `{{hexagon}}`, `[/input/]`, or `id@{ shape: doc, label: "Text" }`. Links: `-->`, `---`, `-.->`, `==>`, `<-->`, `--o`, `--x`; `A & B --> C` makes several. Style with `classDef name fill:#fde` and `id:::name`. `end` cannot be an id.',
    example: `flowchart LR
  request([Request]) --> cached{Cached?}
  cached -->|yes| reply["Reply (200)"]
  cached -->|no| query
  subgraph origin [Origin]
    query[Run query] -.-> db[(Orders)]
  end
  query --> reply`,
  },
  {
    topic: 'sequence',
    language: 'mermaid',
    notes:
      'Messages in time. `->>` call, `-->>` reply, `-)` async, `-x` lost, `<<->>` both ways; `+` and `-` before the target start and end an activation. Blocks close with `end`: `loop`, `alt`/`else`, `opt`, `par`/`and`, `critical`/`option`, `break`, `rect COLOR`, and `box NAME` around participants. Notes go `over`, `left of` or `right of`.',
    example: `sequenceDiagram
  autonumber
  actor U as User
  participant API
  U->>+API: POST /orders
  alt in stock
    API-->>U: 201 Created
  else sold out
    API-->>U: 409 Conflict
  end
  deactivate API
  Note over U,API: Safe to retry`,
  },
  {
    topic: 'architecture',
    language: 'mermaid',
    notes:
      'Services with icons. An edge names the side at each end (`L`, `R`, `T`, `B`), which places the services. Icons: `cloud`, `database`, `disk`, `internet`, `server`, or any `pack:name` from `inkfence icons`. `junction id` splits an edge.',
    example: `architecture-beta
  group shop(cloud)[Shop]
  service buyer(internet)[Buyer]
  service api(server)[API] in shop
  service store(database)[Store] in shop
  buyer:R --> L:api
  api:R --> L:store`,
  },
  {
    topic: 'block',
    language: 'mermaid',
    notes:
      "Boxes on a grid that you place yourself, with a flowchart's shapes and links. `id:2` spans columns, `space` skips a cell, and `block:id` … `end` nests.",
    example: `block-beta
  columns 2
  web["Web"] phone["Phone"]
  api["API"]:2
  web --> api`,
  },
  {
    topic: 'mindmap',
    language: 'mermaid',
    notes:
      'Ideas around one root, nested by indent. Shapes: `[box]`, `(rounded)`, `((circle))`, `{{hexagon}}`, `)cloud(`.',
    example: `mindmap
  root((Launch))
    Product
      Pricing
      Docs
    Press`,
  },
  {
    topic: 'treeview',
    language: 'mermaid',
    notes: 'Files and folders, nested by indent. A folder ends in `/`, and `##` starts a note.',
    example: `treeView-beta
  app/
    src/
      main.ts ## entry point
    package.json`,
  },
  {
    topic: 'ishikawa',
    language: 'mermaid',
    notes: 'A fishbone: the problem, then its causes by indent.',
    example: `ishikawa-beta
  Late delivery
    Stock
      Wrong counts
    Transport
      One carrier`,
  },
  {
    topic: 'packet',
    language: 'mermaid',
    notes: 'Bit fields, 32 to a row: `first-last`, one bit, or `+count`.',
    example: `packet
  0-7: "Type"
  8-15: "Flags"
  +16: "Length"`,
  },
];
