/**
 * A slide that holds a diagram becomes a flex column in which only the diagram shrinks, so it takes the room that
 * the heading and the text leave. That selector outweighs a theme's `section` and yields to an author's class.
 * A diagram further down, in a list or a column, is capped at a share of the slide's height instead.
 */
const LAYOUT = `
section:has(> figure:where(.inkfence)) { display: flex; flex-flow: column nowrap; }
section:has(> figure:where(.inkfence)) > * { flex-shrink: 0; }
section figure.inkfence {
  color-scheme: var(--inkfence-slide-scheme, inherit);
  display: flex;
  flex-flow: column nowrap;
  flex-shrink: 1;
  min-height: 0;
  max-height: 66cqh;
  margin: 0.5em 0 0;
}
section > figure.inkfence { max-height: 100%; }
section figure.inkfence:not(:last-child) { margin-bottom: 0.5em; }
section figure.inkfence > :is(svg, img) { min-height: 0; object-fit: contain; background: none; }
section figure.inkfence > figcaption { margin-top: 0.4em; font-size: 0.7em; text-align: center; }
section figure.inkfence-error { overflow: hidden; font-size: 20px; letter-spacing: 0; text-align: left; }
`;

/**
 * Gaia's grounds are mid-tones that swallow our greys. Where a theme lacks these variables, ours keep their
 * defaults.
 */
const COLORS = `
section {
  --inkfence-background: var(--color-background, var(--bgColor-default));
  --inkfence-muted: color-mix(in srgb, var(--color-foreground) 85%, var(--color-background));
  --inkfence-line: color-mix(in srgb, var(--color-foreground) 70%, var(--color-background));
  --inkfence-grid: color-mix(in srgb, var(--color-foreground) 25%, var(--color-background));
}
section[style*='--inkfence-slide-scheme'] { --inkfence-muted: initial; --inkfence-line: initial; --inkfence-grid: initial; }
`;

export const SLIDE_RULES = COLORS + LAYOUT;
