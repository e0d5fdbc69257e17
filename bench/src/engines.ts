import type { Element, Root as HastRoot } from 'hast';
import type { Root } from 'mdast';
import type { PluggableList } from 'unified';

export type EngineName = 'none' | 'inkfence' | 'beautiful-mermaid' | 'rehype-mermaid';

export interface EngineSettings {
  readonly cache?: string;
  readonly chromium?: string;
}

/** The plugins that draw diagrams before and after Markdown becomes HTML. */
export interface Plugins {
  readonly remark?: PluggableList;
  readonly rehype?: PluggableList;
}

/** Keeps Chromium off the network, also when a diagram names a remote image. */
const OFFLINE = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** beautiful-mermaid has no plugin of its own; this is the usual one, which gives elements as the others do. */
async function beautifulMermaid(): Promise<Plugins> {
  const { renderMermaidSVG } = await import('beautiful-mermaid');
  const { fromHtml } = await import('hast-util-from-html');
  const { visit } = await import('unist-util-visit');
  const draw = (tree: Root): void =>
    visit(tree, 'code', (code, index, parent) => {
      if (code.lang !== 'mermaid' || !parent || index === undefined) return;
      const { children }: HastRoot = fromHtml(renderMermaidSVG(code.value), { fragment: true });
      parent.children[index] = {
        type: 'paragraph',
        children: [],
        data: { hName: 'figure', hChildren: children as Element[] },
      };
    });
  return { remark: [() => draw] };
}

/** Each engine is imported only when it is used, so that a process pays for nothing else. */
export const PLUGINS: Readonly<Record<EngineName, (settings: EngineSettings) => Promise<Plugins>>> = {
  none: async () => ({}),
  inkfence: async ({ cache }) => ({ remark: [[(await import('inkfence/remark')).default, { cache, log: false }]] }),
  'beautiful-mermaid': beautifulMermaid,
  'rehype-mermaid': async ({ chromium }) => {
    const errorFallback = (): Element => ({ type: 'element', tagName: 'del', properties: {}, children: [] });
    const options = { errorFallback, launchOptions: { executablePath: chromium, args: OFFLINE } };
    return { rehype: [[(await import('rehype-mermaid')).default, options]] };
  },
};

/** The function from diagram text to SVG, for the engines that have one. */
export async function loadDraw(engine: EngineName): Promise<(source: string) => string> {
  if (engine === 'beautiful-mermaid') return (await import('beautiful-mermaid')).renderMermaidSVG;
  const { render } = await import('inkfence');
  return (source) => render(source, { language: 'mermaid' }).svg;
}
