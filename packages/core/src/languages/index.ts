import { jsonCanvas } from './canvas/index.js';
import { conceptual } from './concept/index.js';
import { d2 } from './d2/index.js';
import { decisionTree } from './dag/index.js';
import { dgmo } from './dgmo/index.js';
import { dot } from './dot/index.js';
import { eraser } from './eraser/index.js';
import { glypho } from './glypho/index.js';
import { gridgram } from './gridgram/index.js';
import { jsonLanguage } from './json/index.js';
import type { Language } from './language.js';
import { mermaid } from './mermaid/index.js';
import { openflow } from './openflow/index.js';
import { orrery } from './orrery/index.js';
import { wireframeLanguage } from './wireframe/index.js';

/** The built-in languages. */
export const LANGUAGES: readonly Language[] = [
  jsonCanvas,
  conceptual,
  d2,
  decisionTree,
  dgmo,
  dot,
  eraser,
  glypho,
  gridgram,
  jsonLanguage,
  mermaid,
  openflow,
  orrery,
  wireframeLanguage,
];
