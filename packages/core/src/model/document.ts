import type { Diagram } from './index.js';

/** The version of the JSON format that is written. Every earlier one is still read. */
export const DOCUMENT_VERSION = 1;

/** The box round all that is drawn for a node or a group, from its top left corner. */
export interface PlacedBox {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A visible edge or message. */
export interface PlacedEdge {
  readonly from: string;
  readonly to: string;
  /** Its line as `[x, y]` pairs, with curves as short straight pieces. */
  readonly points: readonly (readonly [number, number])[];
}

/** Where things stand in the SVG, in its pixels. */
export interface Geometry {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly PlacedBox[];
  readonly groups: readonly PlacedBox[];
  readonly edges: readonly PlacedEdge[];
}

/** A diagram as a JSON file. */
export interface DiagramDocument {
  /** Where an editor finds this schema. */
  readonly $schema?: string;
  readonly format: 'inkfence';
  readonly version: typeof DOCUMENT_VERSION;
  readonly diagram: Diagram;
  /** Written for other programs. It is not read back: a diagram is always laid out afresh. */
  readonly geometry?: Geometry;
}
