import {
  type Diagram as CoreDiagram,
  type Renderer as CoreRenderer,
  createRenderer as createCoreRenderer,
  type RendererOptions,
  type RenderOptions,
} from '@inkfence/core';
import type { StandardsDiagram } from '@inkfence/standards';
import { withStandards } from './with-standards.js';

export { type Config, defineConfig } from '@inkfence/cli';
export * from '@inkfence/core';

/** The model of a diagram, told apart by `kind`. */
export type Diagram = CoreDiagram | StandardsDiagram;

export interface Renderer extends Omit<CoreRenderer, 'parse'> {
  /** The model of a diagram, without geometry. Throws `DiagramError` like `render`. */
  parse(source: string, options?: RenderOptions): Diagram;
}

/** `render`, `check`, `parse` and `convert` with more languages, themes and icons, and other defaults. */
export function createRenderer(options?: RendererOptions): Renderer {
  return createCoreRenderer(withStandards(options));
}

const standard = createRenderer();

/** Draws a diagram. Throws `DiagramError`, and nothing else, for source that cannot be drawn. */
export const render: Renderer['render'] = standard.render;
/** Every error and warning that `render` would give. Never throws. */
export const check: Renderer['check'] = standard.check;
/** The model of a diagram, without geometry. Throws `DiagramError` like `render`. */
export const parse: Renderer['parse'] = standard.parse;
/** Writes a diagram as terminal text, as JSON or in another language. Throws `DiagramError` like `render`. */
export const convert: Renderer['convert'] = standard.convert;
