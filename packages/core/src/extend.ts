// What a language or a kind of diagram outside the core is written with. docs/extending.md describes each name.
import type { Diagram } from './model/index.js';

export { counted, readOut } from './diagrams/description.js';
export type { DiagramKind, DrawContext } from './diagrams/kind.js';
export type { Language, ParseContext } from './languages/language.js';
export { type Box, distance, grow, largest, overlaps, type Point, polar, toward } from './layout/geometry.js';
export type { DiagramBase } from './model/base.js';
export { type Label, plainLabel } from './model/label.js';
export type { Pack } from './pipeline/renderer.js';
export { boundsOf, moveItems } from './scene/bounds.js';
export { drawConnector, drawLineLabel } from './scene/connector.js';
export { circle, edgeHook, groupHook, type Item, line, nodeHook, type Pen, path, rect, textAt } from './scene/items.js';
export { type Path, PathBuilder, polygon, polyline } from './scene/path.js';
export { type Line, linesOf, type Outline, outlineOf } from './source/lines.js';
export { quoted, type Reporter } from './source/reporter.js';
export { Scanner } from './source/scanner.js';
export type { Slice, Span } from './source/span.js';
export { didYouMean } from './source/suggest.js';
export { layoutText, type TextBlock } from './text/block.js';
export type { Paint } from './theme/paint.js';
export type { Theme } from './theme/theme.js';

/** The built-in model of one kind, such as `Model<'graph'>`, for a language that leaves the drawing to the core. */
export type Model<Kind extends Diagram['kind']> = Extract<Diagram, { readonly kind: Kind }>;
