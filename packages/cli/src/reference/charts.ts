import type { Section } from './section.js';

export const CHART_SECTIONS: readonly Section[] = [
  {
    topic: 'pie',
    language: 'mermaid',
    notes: 'Shares of a whole. `showData` shows the values too.',
    example: `pie showData
  title Build time
  "Compile" : 42
  "Test" : 31.5`,
  },
  {
    topic: 'xychart',
    language: 'mermaid',
    notes:
      'Bars and lines over categories. `xychart horizontal` turns it, and an axis may have a range, as `0 --> 100`.',
    example: `xychart
  title "Orders"
  x-axis [Q1, Q2, Q3]
  y-axis "Thousands" 0 --> 60
  bar "Placed" [31, 44, 52]
  line "Target" [35, 40, 45]`,
  },
  {
    topic: 'quadrant',
    language: 'mermaid',
    notes: 'Points on two axes, each from 0 to 1. Quadrants count counterclockwise from the top right.',
    example: `quadrantChart
  x-axis Cheap --> Costly
  y-axis Minor --> Major
  quadrant-1 Plan
  quadrant-2 Do now
  Search: [0.2, 0.8]
  Rewrite: [0.9, 0.6]`,
  },
  {
    topic: 'radar',
    language: 'mermaid',
    notes: 'Several things scored on the same axes.',
    example: `radar-beta
  axis speed["Speed"], price["Price"], support["Support"]
  curve ours["Ours"]{8, 6, 9}
  curve theirs["Theirs"]{6, 9, 5}
  max 10`,
  },
  {
    topic: 'sankey',
    language: 'mermaid',
    notes: 'Flows, as CSV rows of source, target and amount.',
    example: `sankey
Income,Rent,1200
Income,Food,500
Income,Savings,300`,
  },
  {
    topic: 'treemap',
    language: 'mermaid',
    notes: 'Nested amounts, by indent. Only leaves have values.',
    example: `treemap-beta
"Code"
  "App": 420
  "Libraries": 910
"Images": 300`,
  },
  {
    topic: 'venn',
    language: 'mermaid',
    notes: 'Sets, and labels for their overlaps.',
    example: `venn-beta
  set D["Design"]
  set E["Engineering"]
  union D,E["Prototypes"]`,
  },
];
