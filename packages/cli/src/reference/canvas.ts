import type { Section } from './section.js';

export const CANVAS_SECTION: Section = {
  topic: 'canvas',
  language: 'canvas',
  notes:
    'JSON Canvas, for cards at exact places; any graph becomes one with `inkfence convert --to canvas`. A node has the `type` `text` (Markdown), `file`, `link` (`url`) or `group` (`label`), which holds what lies inside it. A `color` is "1" to "6", or hex.',
  example: `{
  "nodes": [
    { "id": "a", "type": "text", "text": "Idea", "x": 0, "y": 0, "width": 120, "height": 60 },
    { "id": "b", "type": "text", "text": "Plan", "x": 240, "y": 0, "width": 120, "height": 60, "color": "4" }
  ],
  "edges": [{ "id": "1", "fromNode": "a", "toNode": "b", "label": "then" }]
}`,
};
