import type { Section } from './section.js';

export const CHART_SECTIONS: readonly Section[] = [
  {
    topic: 'pie',
    language: 'mermaid',
    notes: 'Shares of a whole. `showData` adds the values to the legend.',
    example: `pie showData
  title Build time
  "Compile" : 42
  "Test" : 31.5`,
  },
];
