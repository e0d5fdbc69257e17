import type { Section } from './section.js';

export const STRUCTURE_SECTIONS: readonly Section[] = [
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
];
