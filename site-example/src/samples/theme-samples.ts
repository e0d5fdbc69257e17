/** Small diagrams that show a theme's surfaces, lines and hues. */
export const THEME_SAMPLES = [
  {
    title: 'Tree',
    source: `diagram: tree
tree:
  Launch
    Build
      Tests
    Write
      Guide
    Ship
      Notes`,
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
