import type { SequenceDiagram } from '../../../model/sequence.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { SequenceParser } from './parser.js';

export const sequenceFamily: MermaidFamily = {
  keywords: ['sequenceDiagram'],
  parse: (reader: MermaidReader): SequenceDiagram => new SequenceParser(reader).parse(),
};
