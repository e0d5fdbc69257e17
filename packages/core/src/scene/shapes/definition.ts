import type { Box, Point, Size } from '../../layout/geometry.js';
import { type Path, polygon, polyline } from '../path.js';

export interface Insets {
  readonly left?: number;
  readonly right?: number;
  readonly top?: number;
  readonly bottom?: number;
}

/** One row of the table of shapes. Outlines are drawn in a box whose top left corner is the origin. */
export interface ShapeDefinition {
  /** The silhouette, which is filled and on which edges end. */
  outline(width: number, height: number, radius: number): Path;
  /** Lines drawn over the silhouette. */
  details?(width: number, height: number): readonly Path[];
  /** Filled sheets behind the silhouette, farthest first. */
  sheets?(width: number, height: number, radius: number): readonly Path[];
  /** Room that the shape needs around its padded label, given its whole height. */
  insets?(height: number): Insets;
  /** The size that holds bare text, for shapes that are not a padded box. Their text wraps to keep them compact. */
  fit?(text: Size): Size;
  /** The size of a symbol, which has no room for a label. */
  readonly symbol?: Size;
  /** Whether a symbol shows its label under itself. */
  readonly captioned?: boolean;
  /**
   * `solid` is filled with the line colour; `open` strokes only its details; `bare` paints only what an author
   * asks for.
   */
  readonly paint?: 'solid' | 'open' | 'bare';
  /** The corner radius, for a shape that is a plain rectangle. */
  corner?(height: number, radius: number): number;
  /** Whether edges should meet it at the middle of a side, as at a diamond's tips. */
  readonly pointed?: boolean;
}

/** Takes the sharpness off a polygon's corners. */
const SOFTENING = 3;

function pointsOf(coordinates: readonly number[]): Point[] {
  return coordinates.flatMap((x, index) => (index % 2 ? [] : [{ x, y: coordinates[index + 1] ?? 0 }]));
}

/** A polygon from x, y pairs. */
export function closed(...coordinates: readonly number[]): Path {
  return polygon(pointsOf(coordinates), SOFTENING);
}

/** A line from x, y pairs. */
export function open(...coordinates: readonly number[]): Path {
  return polyline(pointsOf(coordinates));
}

export function at(x: number, y: number, width: number, height: number): Box {
  return { x, y, width, height };
}
