import { quoted, type Reporter } from './reporter.js';
import type { Span } from './span.js';

const SAFE_SCHEMES = new Set(['http', 'https', 'mailto', 'tel', 'ftp']);

/** Whether a link is relative or has a scheme that cannot run script. */
export function isSafeLink(href: string): boolean {
  // Browsers skip control characters and spaces when they look for the scheme.
  const scheme = /^([^:/?#]*):/.exec(href.replace(/[\p{Cc}\p{Cf}\s]/gu, ''))?.[1];
  return scheme === undefined || SAFE_SCHEMES.has(scheme.toLowerCase());
}

/** The link if it is safe to write; otherwise nothing, with a warning. */
export function safeLink(href: string, span: Span, report: Reporter): string | undefined {
  if (isSafeLink(href)) return href.trim();
  const hint = `Use a relative link, or one of ${[...SAFE_SCHEMES].join(', ')}.`;
  report.warn('unsafe-link', `The link ${quoted(href)} is left out, because its scheme is not safe.`, span, hint);
  return undefined;
}

/** Whether an image can be shown without asking another site: it is a `data:` URL or lies on this site. */
export function isEmbeddableImage(href: string): boolean {
  if (/^data:image\/(?:png|jpeg|gif|webp|svg\+xml)[;,]/.test(href)) return true;
  return !/^(?:[^/?#]*:|[/\\]{2})/.test(href.replace(/[\p{Cc}\p{Cf}\s]/gu, ''));
}
