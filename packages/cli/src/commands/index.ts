import type { Invocation } from '../command-line/arguments.js';
import type { ExitCode } from '../command-line/exit.js';
import type { FlagName } from '../command-line/flags.js';

export interface Command {
  readonly name: string;
  readonly about: string;
  readonly operands: { readonly usage: string; readonly least: number; readonly most: number };
  readonly flags: readonly FlagName[];
  readonly examples: readonly string[];
  /** A subcommand's code is imported only when it runs, which keeps the start quick. */
  load(): Promise<{ run(invocation: Invocation): Promise<ExitCode> }>;
}

const CONFIG: readonly FlagName[] = ['config', 'no-config'];
const INPUT: readonly FlagName[] = ['language', 'encoding'];
const LOOK: readonly FlagName[] = ['theme', 'theme-file', 'palette', 'transparent', 'edges'];
const VIEW: readonly FlagName[] = ['focus', 'hops', 'frame'];
const ONE_DIAGRAM = { usage: 'FILE|-', least: 1, most: 1 };
const NO_OPERANDS = { usage: '', least: 0, most: 0 };
const PATHS = { usage: 'FILE|DIR...', least: 1, most: Infinity };

export const RENDER: Command = {
  name: 'render',
  about: 'Draw one diagram, from a file or from standard input.',
  operands: ONE_DIAGRAM,
  flags: ['output', 'format', 'width', 'scale', ...LOOK, ...VIEW, ...INPUT, 'strict', ...CONFIG],
  examples: [
    'inkfence render flow.mmd -o flow.svg',
    'inkfence flow.mmd -o flow.png --theme dark --scale 2',
    'inkfence flow.mmd --format text --focus api --hops 2',
    'inkfence render - < flow.mmd > flow.svg',
  ],
  load: () => import('./render.js'),
};

export const COMMANDS: readonly Command[] = [
  RENDER,
  {
    name: 'build',
    about: 'Write Markdown pages with their fences drawn, and diagram files as pictures.',
    operands: PATHS,
    flags: [
      ...(['output', 'html', 'assets', 'scale', 'in-place', 'watch', 'on-error', 'cache', 'threads'] as const),
      ...LOOK,
      ...INPUT,
      ...(['strict', 'quiet'] as const),
      ...CONFIG,
    ],
    examples: [
      'inkfence build docs -o site --html',
      'inkfence build docs -o docs-built --watch',
      'inkfence build docs -o wiki --assets svg',
    ],
    load: () => import('./build.js'),
  },
  {
    name: 'check',
    about: 'Report the problems in diagram files, and in the fences of Markdown and MDX.',
    operands: PATHS,
    flags: ['strict', 'json', 'quiet', ...INPUT, ...CONFIG],
    examples: ['inkfence check docs', 'inkfence check docs flow.mmd --strict --json'],
    load: () => import('./check.js'),
  },
  {
    name: 'convert',
    about: 'Write a diagram in another language, or as JSON.',
    operands: ONE_DIAGRAM,
    flags: ['to', 'output', 'edges', ...VIEW, ...INPUT, 'strict', ...CONFIG],
    examples: ['inkfence convert flow.mmd --to dot', 'inkfence convert flow.inkfence.json -o flow.mmd --strict'],
    load: () => import('./convert.js'),
  },
  {
    name: 'info',
    about: "Print a diagram's counts, and its size in each format.",
    operands: ONE_DIAGRAM,
    flags: ['json', ...VIEW, ...INPUT, ...CONFIG],
    examples: ['inkfence info flow.mmd', 'inkfence info flow.mmd --json'],
    load: () => import('./info.js'),
  },
  {
    name: 'preview',
    about: 'Show a diagram or a page in the browser, and reload it on each save.',
    operands: { usage: 'FILE', least: 1, most: 1 },
    flags: ['port', ...LOOK, 'focus', 'hops', ...INPUT, ...CONFIG],
    examples: ['inkfence preview flow.mmd', 'inkfence preview README.md --port 4000'],
    load: () => import('./preview.js'),
  },
  {
    name: 'themes',
    about: 'List the themes.',
    operands: NO_OPERANDS,
    flags: ['json', ...CONFIG],
    examples: ['inkfence themes'],
    load: () => import('./themes.js'),
  },
  {
    name: 'icons',
    about: 'Search the icons by name.',
    operands: { usage: 'QUERY', least: 1, most: Infinity },
    flags: ['limit', 'json', ...CONFIG],
    examples: ['inkfence icons database', 'inkfence icons tabler:arrow left --limit 5 --json'],
    load: () => import('./icons.js'),
  },
  {
    name: 'llm',
    about: 'Print a compact syntax reference for a language model.',
    operands: { usage: '[TOPIC...]', least: 0, most: Infinity },
    flags: [],
    examples: ['inkfence llm > diagrams.md', 'inkfence llm sequence pie'],
    load: () => import('./llm.js'),
  },
  {
    name: 'mcp',
    about: 'Serve the Model Context Protocol on standard input and output.',
    operands: NO_OPERANDS,
    flags: CONFIG,
    examples: ['inkfence mcp'],
    load: () => import('./mcp.js'),
  },
];
