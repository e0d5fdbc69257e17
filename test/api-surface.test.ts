import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS } from '../packages/cli/src/commands/index.js';
import { OPTION_KINDS } from '../packages/cli/src/config/config-file.js';
import { FIELDS } from '../packages/fence/src/meta.js';
import { createRenderer, render } from '../src/index.js';

// What is listed here is promised for good. A name may be added, and never removed or renamed.

const namesIn = (module: object) => Object.keys(module).sort().join(' ');
const inOrder = (names: Iterable<string>) => [...names].sort().join(' ');

test('entry points', () => {
  expect(namesIn(JSON.parse(readFileSync('package.json', 'utf8')).exports)).toMatchInlineSnapshot(
    `". ./astro ./diagram.schema.json ./extend ./markdown-it ./marp ./marp/engine ./package.json ./rehype ./remark"`,
  );
});

test('exports', async () => {
  expect(namesIn(await import('../src/index.js'))).toMatchInlineSnapshot(
    `"DiagramError check codeFrame convert createRenderer defineConfig parse render"`,
  );
  expect(namesIn(await import('../packages/core/src/index.js'))).toMatchInlineSnapshot(
    `"DiagramError check codeFrame convert createRenderer parse render"`,
  );
  expect(namesIn(await import('../src/extend.js'))).toMatchInlineSnapshot(
    `"PathBuilder Scanner boundsOf circle counted didYouMean distance drawConnector drawLineLabel edgeHook groupHook grow largest layoutText line linesOf moveItems nodeHook outlineOf overlaps path plainLabel polar polygon polyline quoted readOut rect textAt toward"`,
  );
  expect(namesIn(await import('../packages/fence/src/index.js'))).toMatchInlineSnapshot(
    `"FenceError addMarkdownItRules createFenceRenderer drawOnFile formatProblem iconFileReader resolveOptions toHast"`,
  );
  expect(namesIn(await import('../packages/standards/src/index.js'))).toMatchInlineSnapshot(`"standards"`);
  for (const plugin of ['remark', 'rehype', 'markdown-it', 'marp', 'marp-engine', 'astro']) {
    expect(namesIn(await import(`../src/${plugin}.ts`))).toBe('default');
  }
});

test('a renderer, and what it knows by name', () => {
  const renderer = createRenderer();
  expect(namesIn(renderer)).toMatchInlineSnapshot(
    `"check convert extensions fences parse render searchIcons targets themes"`,
  );
  expect(namesIn(renderer.render('graph TB\na'))).toMatchInlineSnapshot(`"diagnostics height svg type width"`);
  expect(inOrder(renderer.fences)).toMatchInlineSnapshot(
    `"canvas conceptual d2 dag decision-tree dgmo diagram dot ecomap eraser flowmind genogram gg glypho graphviz gridgram inkfence-json jsoncanvas mermaid mmd openflow orr orrery sld timing wireframe"`,
  );
  expect(inOrder(renderer.extensions.keys())).toMatchInlineSnapshot(
    `".canvas .d2 .dag .dgmo .diagram .dot .ecomap .eraser .eraserdiagram .g .genogram .gg .glypho .gv .inkfence.json .mermaid .mmd .openflow .orr .sld .timing .wireframe"`,
  );
  expect(inOrder(renderer.targets)).toMatchInlineSnapshot(`"ascii canvas dot glypho json mermaid text"`);
  expect(inOrder(renderer.themes)).toMatchInlineSnapshot(
    `"angled-dark angled-light auto catppuccin-latte catppuccin-mocha cyberpunk dark default dracula forest github-dark github-light glass neon neumorphic neutral nord nord-light one-dark presentation prism solarized-dark solarized-light synthwave tokyo-night tokyo-night-light tokyo-night-storm zinc-dark zinc-light"`,
  );
});

test('options', () => {
  // The config file takes every option of the core and of the plugins, and the compiler keeps its table whole.
  expect(namesIn(OPTION_KINDS)).toMatchInlineSnapshot(
    `"alt cache edges fences focus frame hops icons id kinds language languages limits onError output overrides packs palette readIconFile theme themes today transparent"`,
  );
});

test('fence meta', () => {
  expect(inOrder(FIELDS.keys())).toMatchInlineSnapshot(
    `"alt code edges focus frame hops palette theme title transparent width"`,
  );
});

test('commands and their flags', () => {
  expect(COMMANDS.map(({ name, flags }) => `${name}: ${inOrder(flags)}`)).toMatchInlineSnapshot(`
    [
      "render: config edges encoding focus format frame hops language no-config output palette scale strict theme theme-file transparent width",
      "build: assets cache config edges encoding html in-place language no-config on-error output palette quiet scale strict theme theme-file threads transparent watch",
      "check: config encoding json language no-config quiet strict",
      "convert: config edges encoding focus frame hops language no-config output strict to",
      "info: config encoding focus frame hops json language no-config",
      "preview: config edges encoding focus hops language no-config palette port theme theme-file transparent",
      "themes: config json no-config",
      "icons: config json limit no-config",
      "llm: ",
      "mcp: config no-config",
    ]
  `);
});

test('SVG hooks, classes and CSS variables', () => {
  const sources = [
    'graph TB\nsubgraph g\na -->|x| b@{ shape: note }\nend',
    'sequenceDiagram\nautonumber\na->>b: x',
    'pie\n"a": 1',
    'xychart\nbar [1]',
  ];
  const svg = sources.map((source) => render(source).svg).join('');
  expect(inOrder(new Set(svg.match(/data-(?!theme)[a-z]+|inkfence-(?:svg|auto)/g)))).toMatchInlineSnapshot(
    `"data-from data-group data-node data-to inkfence-auto inkfence-svg"`,
  );
  expect(inOrder(new Set(svg.match(/--inkfence-[\w-]+/g)))).toMatchInlineSnapshot(
    `"--inkfence-accent --inkfence-background --inkfence-border --inkfence-grid --inkfence-group --inkfence-group-border --inkfence-line --inkfence-muted --inkfence-note --inkfence-note-border --inkfence-note-text --inkfence-palette-1 --inkfence-surface --inkfence-surface-text --inkfence-text"`,
  );
});
