import { createRenderer, type Renderer } from './pipeline/renderer.js';

export type { IconFileReader, IconLoader, IconPack } from './icons/pack.js';
export type { Language } from './languages/language.js';
export type { DiagramDocument } from './model/document.js';
export type { Diagram } from './model/index.js';
export type { ConvertOptions, LookOptions, RenderOptions } from './pipeline/options.js';
export type { ConvertResult, Renderer, RendererOptions, RenderResult } from './pipeline/renderer.js';
export { codeFrame } from './source/code-frame.js';
export { type Diagnostic, DiagramError } from './source/diagnostic.js';
export type { Limits } from './source/limits.js';
export type { ThemeDefinition, ThemeOption } from './theme/definition.js';
export { createRenderer };

const standard = createRenderer();

/** Draws a diagram. Throws `DiagramError`, and nothing else, for source that cannot be drawn. */
export const render: Renderer['render'] = standard.render;
/** Every error and warning that `render` would give. Never throws. */
export const check: Renderer['check'] = standard.check;
/** The model of a diagram, without geometry. Throws `DiagramError` like `render`. */
export const parse: Renderer['parse'] = standard.parse;
/** Writes a diagram as terminal text, as JSON or in another language. Throws `DiagramError` like `render`. */
export const convert: Renderer['convert'] = standard.convert;
