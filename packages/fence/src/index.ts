export { createFenceRenderer, type DrawnFence, type FenceRenderer, type Host, type Page } from './fence-renderer.js';
export { toHast } from './hast.js';
export { iconFileReader } from './icon-files.js';
export type { Fence, PageSource } from './locate.js';
export { addMarkdownItRules, type MarkdownIt } from './markdown-it.js';
export type { Options } from './options.js';
export { FenceError, formatProblem, type Problem } from './problem.js';
export { type FileOptions, resolveOptions } from './resolve.js';
export { drawOnFile, type Figure } from './vfile.js';
