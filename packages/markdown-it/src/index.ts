import {
  addMarkdownItRules,
  createFenceRenderer,
  type Options as FenceOptions,
  type MarkdownIt,
} from '@inkfence/fence';

export interface Options extends FenceOptions {
  /** Whether the page becomes a Vue template, which can hold an SVG only through `v-html`. VitePress is detected. */
  readonly vue?: boolean;
}

/** What hosts pass as `env`: VitePress, then VuePress, then Eleventy. */
interface Environment {
  readonly realPath?: unknown;
  readonly path?: unknown;
  readonly relativePath?: unknown;
  readonly filePath?: unknown;
  readonly page?: { readonly inputPath?: unknown };
}

function pathOf(env: Environment = {}): string | undefined {
  return [env.page?.inputPath, env.realPath, env.filePath, env.path].find((path) => typeof path === 'string');
}

function isVitePress(env: Environment = {}): boolean {
  return typeof env.relativePath === 'string' && 'cleanUrls' in env;
}

/**
 * Replaces diagram fences with a `<figure>` that holds an inline SVG. Pass `{ path }` as `env` to name the file in
 * errors.
 */
export default function markdownItInkfence(md: MarkdownIt, options: Options = {}): void {
  const { vue, ...shared } = options;
  addMarkdownItRules(md, createFenceRenderer(shared), {
    tokenTypes: ['fence'],
    pageOf: ({ src, env }) => ({ path: pathOf(env as Environment), text: src }),
    wrap: (figure, { env }) =>
      (vue ?? isVitePress(env as Environment))
        ? `<div v-html="${md.utils.escapeHtml(JSON.stringify(figure))}"></div>`
        : figure,
  });
}
