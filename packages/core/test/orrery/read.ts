import { parse } from '../../src/index.js';
import type { SequenceDiagram } from '../../src/model/sequence.js';
import { reading } from '../graph-languages/reading.js';

export const { graph, node, labels, edges, parents, problems } = reading('orrery');

/** A component diagram whose own statements start on line 2. */
export const components = (body: string) => `diagram component;\n${body}`;

/** A sequence diagram of a, b and c, whose own statements start on line 2. */
export const exchange = (body: string) => `diagram sequence; a: Rectangle; b: Rectangle; c: Rectangle;\n${body}`;

export const sequence = (source: string) => parse(source, { language: 'orrery' }) as SequenceDiagram;
