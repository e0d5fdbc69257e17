/** What the playground shows, and all that a link to it holds. */
export interface Sketch {
  readonly source: string;
  /** A fence name. `diagram` detects the language. */
  readonly language: string;
  readonly theme: string;
}

function encode(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function decode(code: string): string {
  const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

/** The sketch goes in the fragment, which a browser never sends to a server. */
export function linkTo({ source, language, theme }: Sketch): string {
  return `/playground/#${new URLSearchParams({ language, theme, source: encode(source) })}`;
}

export function readLink(fragment: string): Sketch | 'empty' | 'damaged' {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const code = fields.get('source');
  if (code === null) return 'empty';
  try {
    const source = decode(code);
    return { source, language: fields.get('language') ?? 'diagram', theme: fields.get('theme') ?? 'auto' };
  } catch {
    return 'damaged';
  }
}
