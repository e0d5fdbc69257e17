import { addMarkdownItRules, createFenceRenderer, type MarkdownIt, type Options } from '@inkfence/fence';
import { findDeck } from './deck-path.js';
import { followBackgrounds, type SlideToken } from './slide-ground.js';
import { SLIDE_RULES } from './slide-rules.js';

export type { Options };

/** The part of a Marpit instance that the plugin uses. */
interface Marpit {
  themeSetPackOptions(...parameters: unknown[]): { before?: string };
}

/** The type that Marp Core 5's own Mermaid plugin gives to a fence. */
const BUILT_IN = 'marp_mermaid';

function addSlideRules(marpit: Marpit): void {
  const packOptions = marpit.themeSetPackOptions.bind(marpit);
  marpit.themeSetPackOptions = (...parameters: unknown[]): { before?: string } => {
    const options = packOptions(...parameters);
    return { ...options, before: SLIDE_RULES + (options.before ?? '') };
  };
}

/** Replaces diagram fences with an inline SVG that fits its slide. It takes the place of Marp's own Mermaid. */
export default function marpInkfence(md: MarkdownIt, options: Options = {}): void {
  const { marpit } = md as { marpit?: Marpit };
  if (!marpit) throw new TypeError('This plugin is for Marp and Marpit. For markdown-it alone, use its own plugin.');
  const fences = createFenceRenderer(options, { slides: true });
  addSlideRules(marpit);
  addMarkdownItRules(md, fences, {
    tokenTypes: ['fence', BUILT_IN],
    pageOf: ({ src }) => ({
      text: src,
      get path(): string | undefined {
        return findDeck(src);
      },
    }),
    wrap: (figure) => figure,
  });
  md.core.ruler.push('inkfence_backgrounds', ({ tokens }) => followBackgrounds(tokens as unknown as SlideToken[]));
  if (!fences.accepts('mermaid')) return;
  md.core.ruler.push('inkfence_code_samples', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type === BUILT_IN) Object.assign(token, { type: 'fence', tag: 'code' });
    }
  });
}
