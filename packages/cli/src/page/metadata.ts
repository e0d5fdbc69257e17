import type { Token } from 'markdown-it';

/** What a standalone page takes from its front matter. */
export interface Metadata {
  readonly title?: string;
  readonly description?: string;
  readonly lang?: string;
}

/** The top-level strings of TOML are, but for their `=`, YAML too. */
function tomlStringsAsYaml(toml: string): string {
  const [top = ''] = toml.split(/^\[/m);
  return Array.from(top.matchAll(/^(\w+) *= *(["'].*)$/gm), ([, key, value]) => `${key}: ${value}`).join('\n');
}

/** Front matter belongs to the site's own tools, so what cannot be read here is no problem to report. */
export async function readMetadata(first: Token | undefined): Promise<Metadata> {
  if (first?.type !== 'front_matter') return {};
  const { parseDocument } = await import('yaml');
  const yaml = first.markup === '+++' ? tomlStringsAsYaml(first.content) : first.content;
  const document = parseDocument(yaml, { schema: 'failsafe' });
  const text = (key: string): string | undefined => {
    const value = document.get(key);
    return typeof value === 'string' ? value : undefined;
  };
  return { title: text('title'), description: text('description'), lang: text('lang') };
}
