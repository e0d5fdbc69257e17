import type { ConceptDiagram } from './concept.js';
import type { GraphDiagram } from './graph.js';
import type { SequenceDiagram } from './sequence.js';
import type { TreeDiagram } from './tree.js';

/** The model of a diagram, told apart by `kind`. */
export type Diagram = ConceptDiagram | GraphDiagram | SequenceDiagram | TreeDiagram;
