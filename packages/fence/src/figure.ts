import type { RenderResult } from '@inkfence/core';
import type { Meta } from './meta.js';
import { explain, type Problem } from './problem.js';

/** Every figure is one line of well-formed XML, so that it can stand in Markdown and `toHast` can read it. */

/** Labels shrink to this many pixels; a narrower column scrolls. */
const SMALLEST_LABEL = 9;
/** On a slide, labels grow to this many pixels where there is room: a little under the body text. */
const SLIDE_LABEL = 24;
const DEFAULT_LABEL = 14;

/** A grid track of `minmax(0,1fr)` keeps a wide picture from widening a flex or grid layout around it. */
const PAGE_RULES =
  '@supports (display:grid){' +
  'figure.inkfence{display:grid;grid-template-columns:minmax(0,1fr);overflow-x:auto;break-inside:avoid}' +
  ':where(.inkfence){margin:1em 0}' +
  ':where(.inkfence figcaption){position:sticky;left:0;margin-top:.5em;font-size:.875em;text-align:center}' +
  '@media print{.inkfence svg{min-width:0!important;max-height:90vh}}}';
const ERROR_STYLE = 'display:block;margin:1em 0;padding:.75em 1em;border:1px solid #e5484d;border-radius:8px';
/** This is on the `<samp>`, since some MDX hosts put a component of their own in place of every `<pre>`. */
const ERROR_SOURCE_STYLE = 'display:block;overflow-x:auto;white-space:pre;text-align:left';

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Braces and line breaks are escaped for hosts that run a template engine or Markdown over the page. */
function escapeText(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[&<>"]/g, (character) => NAMED[character] ?? '')
    .replace(/[{\n\t]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

function figure(picture: string, { title }: Meta): string {
  const caption = title ? `<figcaption>${escapeText(title)}</figcaption>` : '';
  return `<figure class="inkfence">${picture}${caption}</figure>`;
}

function fitted({ width }: Meta): string {
  return `display:block;margin:0 auto;max-width:100%;height:auto${width ? `;width:${width}` : ''}`;
}

/** Inserts `addition` before the first `mark`. */
function insertBefore(markup: string, mark: string, addition: string): string {
  return markup.replace(mark, () => addition + mark);
}

function labelSize(svg: string): number {
  return Number(/^<svg[^>]* font-size="([\d.]+)"/.exec(svg)?.[1] ?? DEFAULT_LABEL);
}

/** The meta with the width that suits a slide, unless the author gave one. */
export function enlarged({ svg, width }: RenderResult, meta: Meta): Meta {
  return { ...meta, width: meta.width ?? `${Math.round(width * Math.max(1, SLIDE_LABEL / labelSize(svg)))}px` };
}

/** A picture that shrinks with its column while it is legible, and then scrolls. */
export function pageFigure({ svg, width }: RenderResult, meta: Meta): string {
  const legible = `${Math.ceil(width * Math.min(1, SMALLEST_LABEL / labelSize(svg)))}px`;
  const style = `${fitted(meta)};min-width:${meta.width ? `min(${legible},${meta.width})` : legible}`;
  return figure(insertBefore(insertBefore(svg, '>', ` style="${style}"`), '</style>', PAGE_RULES), meta);
}

/** A picture that always fits, for hosts with no scrolling. */
export function slideFigure({ svg }: RenderResult, meta: Meta): string {
  return figure(insertBefore(svg, '>', ` style="${fitted(meta)}"`), meta);
}

function base64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** An image that always fits: a host that strips SVG would strip the rule that lets it fit in print. */
export function imageFigure({ svg, width, height }: RenderResult, meta: Meta): string {
  const [, title = '', description = ''] = /<title[^>]*>([^<]*)<\/title><desc[^>]*>([^<]*)/.exec(svg) ?? [];
  const alt = meta.alt === undefined ? [title, description].filter(Boolean).join('. ') : escapeText(meta.alt);
  const size = `width="${Math.ceil(width)}" height="${Math.ceil(height)}"`;
  const address = `data:image/svg+xml;base64,${base64(svg)}`;
  return figure(`<img src="${address}" alt="${alt}" ${size} style="${fitted(meta)}"/>`, meta);
}

/** The errors above the source. The path of the file stays out of a page that may be published. */
export function errorFigure(problems: readonly Problem[], source: string): string {
  const messages = problems
    .filter(({ severity }) => severity === 'error')
    .map((problem) => {
      const place = `<strong>Diagram error at line ${problem.line}, column ${problem.column}:</strong>`;
      return `<p style="margin:0 0 .5em">${place} ${escapeText(explain(problem))}</p>`;
    });
  const listing = `<pre style="margin:0"><samp style="${ERROR_SOURCE_STYLE}">${escapeText(source.trimEnd())}</samp></pre>`;
  return `<figure class="inkfence inkfence-error" style="${ERROR_STYLE}">${messages.join('')}${listing}</figure>`;
}
