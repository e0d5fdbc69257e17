import type { FenceRenderer } from './fence-renderer.js';
import type { PageSource } from './locate.js';

/** The parts of markdown-it that the plugin uses. Versions 14 and 15 agree on them, but not on their typings. */

export interface Token {
  type: string;
  tag: string;
  readonly info: string;
  readonly content: string;
  readonly map: readonly number[] | null;
}

export interface CoreState {
  readonly src: string;
  readonly tokens: readonly Token[];
  readonly env: unknown;
}

export interface MarkdownIt {
  readonly core: {
    readonly ruler: {
      after(earlier: string, name: string, rule: (state: CoreState) => void): void;
      push(name: string, rule: (state: CoreState) => void): void;
    };
  };
  readonly renderer: { readonly rules: Record<string, unknown> };
  readonly utils: {
    escapeHtml(text: string): string;
    unescapeAll(text: string): string;
  };
}

/** What differs between the hosts of markdown-it. */
export interface Dialect {
  /** The types of token that hold a fence. */
  readonly tokenTypes: readonly string[];
  pageOf(state: CoreState): PageSource;
  /** The markup that carries a figure in this host. */
  wrap(figure: string, state: CoreState): string;
}

type RenderRule = (tokens: readonly Token[], index: number, ...rest: unknown[]) => string;

/**
 * Gives our fences a token type of their own straight after block parsing. So no highlighter, line-number or
 * attribute plugin takes them, whichever was added first. They are drawn only if the page is rendered.
 */
export function addMarkdownItRules(md: MarkdownIt, fences: FenceRenderer, dialect: Dialect): void {
  const pending = new WeakMap<Token, () => string | undefined>();

  md.core.ruler.after('block', 'inkfence', (state) => {
    const page = fences.page(dialect.pageOf(state));
    for (const token of state.tokens) {
      // A fence with `src` is a VitePress snippet, whose content is not loaded yet.
      if (!dialect.tokenTypes.includes(token.type) || 'src' in token) continue;
      const info = md.utils.unescapeAll(token.info);
      if (!fences.accepts(info)) continue;
      let drawn: { readonly html: string | undefined } | undefined;
      Object.assign(token, { type: 'inkfence', tag: 'code' });
      pending.set(token, () => {
        drawn ??= page.draw({ info, source: token.content, line: (token.map?.[0] ?? 0) + 1 });
        return drawn.html && dialect.wrap(drawn.html, state);
      });
    }
  });

  const earlier = md.renderer.rules.inkfence as RenderRule | undefined;
  const render: RenderRule = (tokens, index, ...rest) => {
    const draw = pending.get(tokens[index] as Token);
    if (!draw && earlier) return earlier(tokens, index, ...rest);
    const html = draw?.();
    return html ? `${html}\n` : (md.renderer.rules.fence as RenderRule)(tokens, index, ...rest);
  };
  md.renderer.rules.inkfence = render;
}
