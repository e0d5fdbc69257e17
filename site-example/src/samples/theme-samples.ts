/** Small diagrams that show a theme's surfaces, lines and hues. */
export const THEME_SAMPLES = [
  {
    title: 'Concept',
    source: `diagram: cycle
steps:
  - icon:tabler:bulb Plan
  - icon:tabler:code Build
  - icon:tabler:rocket Ship
  - icon:tabler:chart-line Learn`,
  },
  {
    title: 'Flowchart',
    source: `flowchart TD
  draft([Draft]) --> review{Ready?}
  review -- yes --> publish[Publish]
  review -- no --> archive[(Archive)]`,
  },
  {
    title: 'Sequence',
    source: `sequenceDiagram
  App->>+API: Sign in
  API->>Store: Find user
  Note over API,Store: Cached
  API-->>-App: Token`,
  },
] as const;
