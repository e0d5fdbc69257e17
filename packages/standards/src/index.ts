import type { Pack } from '@inkfence/core/extend';
import { ecomapKind } from './ecomap/draw.js';
import type { EcomapDiagram } from './ecomap/model.js';
import { ecomapLanguage } from './ecomap/parse.js';
import { genogramKind } from './genogram/draw.js';
import type { GenogramDiagram } from './genogram/model.js';
import { genogramLanguage } from './genogram/parse.js';
import { sldKind } from './sld/draw.js';
import type { SldDiagram } from './sld/model.js';
import { sldLanguage } from './sld/parse.js';
import { timingKind } from './timing/draw.js';
import type { TimingDiagram } from './timing/model.js';
import { timingLanguage } from './timing/parse.js';

/** The model of a diagram of this pack, told apart by `kind`. */
export type StandardsDiagram = TimingDiagram | GenogramDiagram | EcomapDiagram | SldDiagram;

/** The `timing`, `genogram`, `ecomap` and `sld` diagrams, for the option `packs`. */
export const standards: Pack = {
  languages: [timingLanguage, genogramLanguage, ecomapLanguage, sldLanguage],
  kinds: [timingKind, genogramKind, ecomapKind, sldKind],
};
