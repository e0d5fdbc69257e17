import { conceptual } from './concept/index.js';
import type { Language } from './language.js';
import { mermaid } from './mermaid/index.js';
import { wireframeLanguage } from './wireframe/index.js';

/** The built-in languages. */
export const LANGUAGES: readonly Language[] = [conceptual, mermaid, wireframeLanguage];
