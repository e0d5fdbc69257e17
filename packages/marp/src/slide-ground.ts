// These two are not part of the core's API, so they are bundled from its source.
import { parseColor } from '../../core/src/source/color-syntax.js';
import { alphaOf, isDark } from '../../core/src/theme/color.js';

/** The parts of Marpit's tokens that say how a slide is painted. */
export interface SlideToken {
  readonly type: string;
  readonly meta?: { readonly marpitDirectives?: { readonly backgroundColor?: unknown } } | null;
  attrJoin(name: string, value: string): void;
}

function tellGround(slide: SlideToken): void {
  const ground = parseColor(String(slide.meta?.marpitDirectives?.backgroundColor ?? ''));
  if (!ground || alphaOf(ground) < 1) return;
  slide.attrJoin(
    'style',
    `--inkfence-background:${ground};--inkfence-slide-scheme:${isDark(ground) ? 'dark' : 'light'};`,
  );
}

/** The `backgroundColor` directive paints a slide without telling CSS whether it is now light or dark. */
export function followBackgrounds(tokens: readonly SlideToken[]): void {
  let slide: SlideToken | undefined;
  for (const token of tokens) {
    if (token.type === 'marpit_slide_open') slide = token;
    if (token.type !== 'inkfence' || !slide) continue;
    tellGround(slide);
    slide = undefined;
  }
}
