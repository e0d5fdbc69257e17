import { FORMATS, TEXT_FORMATS } from '../formats/index.js';
import { wrongUsage } from './exit.js';
import { suggestion } from './suggest.js';

export interface Flag<Value = unknown> {
  readonly short?: string;
  /** What the help calls the flag's value. A switch has none. */
  readonly placeholder?: string;
  readonly about: string;
  read(text: string, flag: string): Value;
}

function toggle(about: string, short?: string): Flag<true> {
  return { about, short, read: () => true };
}

function text(placeholder: string, about: string, short?: string): Flag<string> {
  return { placeholder, about, short, read: (value) => value };
}

function choice<const Choice extends string>(choices: readonly Choice[], about: string, short?: string): Flag<Choice> {
  function read(value: string, flag: string): Choice {
    const chosen = choices.find((candidate) => candidate === value.toLowerCase());
    if (chosen) return chosen;
    throw wrongUsage(`${flag} takes one of ${choices.join(', ')}, not "${value}".${suggestion(value, choices)}`);
  }
  return { placeholder: choices.join('|'), about, short, read };
}

function number(placeholder: string, about: string, expected: string, fits: (value: number) => boolean): Flag<number> {
  function read(value: string, flag: string): number {
    if (Number.isFinite(Number(value)) && fits(Number(value))) return Number(value);
    throw wrongUsage(`${flag} takes ${expected}, not "${value}".`);
  }
  return { placeholder, about, read };
}

/** The commas inside `rgb(1, 2, 3)` separate nothing. */
function readColors(value: string): string[] {
  return (value.match(/(?:\([^()]*\)|[^,])+/g) ?? []).map((color) => color.trim());
}

function readEncoding(value: string, flag: string): string {
  try {
    return new TextDecoder(value).encoding;
  } catch {
    throw wrongUsage(`${flag} takes the name of an encoding, such as windows-1251 or shift_jis, not "${value}".`);
  }
}

const isPositive = (value: number): boolean => value > 0;
const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;
const isWhole = (value: number): boolean => Number.isInteger(value) && value >= 0;
const isPort = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= 65535;
const formatNames = Object.keys({ ...FORMATS, ...TEXT_FORMATS }) as (
  | keyof typeof FORMATS
  | keyof typeof TEXT_FORMATS
)[];

/** Every flag of every subcommand. */
export const FLAGS = {
  output: text('PATH', 'Where to write.', 'o'),
  format: choice(formatNames, 'What to write. By default the extension of -o tells, or else it is SVG.', 'f'),
  to: text('NAME', 'What to convert to, such as mermaid, dot or json. By default the extension of -o tells.'),
  language: text('NAME', "The language of diagram files. By default a file's extension or its text tells.", 'l'),
  theme: text('NAME', 'A theme, in place of the one that a diagram asks for.', 't'),
  'theme-file': text('FILE', 'A theme of your own, as JSON or YAML.'),
  palette: { placeholder: 'COLORS', about: 'CSS colours for series and branches, with commas.', read: readColors },
  transparent: toggle('Leave the ground unpainted.'),
  edges: choice(['rounded', 'sharp', 'curved', 'straight'], "How a graph's edges run."),
  focus: text('ID', 'Keep only this node or group, and its neighbours.'),
  hops: number('COUNT', 'How many edges from --focus a neighbour may be. By default 1.', 'a whole number', isWhole),
  width: number('PIXELS', 'The width of the picture. Its proportions are kept.', 'a number above 0', isPositive),
  scale: number('FACTOR', 'Multiplies the size of the picture.', 'a number above 0', isPositive),
  frame: number('NUMBER', 'Which frame of a Gridgram diagram to draw.', 'a whole number above 0', isCount),
  html: toggle('Write each page as standalone HTML.'),
  assets: choice(['svg', 'png'], 'Write each diagram as a file beside its page, and link to it.'),
  'in-place': toggle('Overwrite the pages themselves. Their diagram source is lost.'),
  'on-error': choice(['show', 'keep', 'throw'], 'For a broken fence: show the error, keep the code, or skip the page.'),
  cache: text('DIR', 'Keep drawn diagrams in this folder between runs.'),
  watch: toggle('Keep running, and rebuild what changes.', 'w'),
  threads: number(
    'COUNT',
    'How many threads draw. By default a long build uses spare cores.',
    'a whole number above 0',
    isCount,
  ),
  strict: toggle('Exit with 1 for warnings too.'),
  json: toggle('Print JSON.'),
  quiet: toggle('Print no progress and no summary.', 'q'),
  port: number('NUMBER', 'The port to listen on. By default a free one.', 'a port from 0 to 65535', isPort),
  limit: number('COUNT', 'The most results to print.', 'a whole number above 0', isCount),
  encoding: { placeholder: 'NAME', about: 'The encoding of input that is not Unicode.', read: readEncoding },
  config: text('FILE', 'Use this config file.', 'c'),
  'no-config': toggle('Use no config file.'),
  help: toggle('Show this help.', 'h'),
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;
export type Flags = { readonly [Name in FlagName]?: ReturnType<(typeof FLAGS)[Name]['read']> };
