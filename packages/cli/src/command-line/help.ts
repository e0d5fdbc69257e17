import type { Command } from '../commands/index.js';
import { FLAGS, type Flag, type FlagName } from './flags.js';
import { columns } from './terminal.js';

const EXIT_CODES = 'Exit codes: 0 success, 1 a problem in a diagram, 2 wrong usage, 3 a file or environment problem.';

function section(heading: string, body: string): string {
  return `${heading}:\n${body.replace(/^/gm, '  ')}`;
}

function flagRow(name: FlagName): string[] {
  const { short, placeholder, about }: Flag = FLAGS[name];
  return [`${short ? `-${short},` : '   '} --${name}${placeholder ? ` ${placeholder}` : ''}`, about];
}

export function commandHelp({ name, operands, about, flags, examples }: Command): string {
  return [
    about,
    `Usage: ${['inkfence', name, operands.usage, '[flags]'].filter(Boolean).join(' ')}`,
    section('Flags', columns([...flags, 'help' as const].map(flagRow))),
    section('Examples', examples.join('\n')),
    EXIT_CODES,
  ].join('\n\n');
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Inkfence draws diagram files, and the diagram fences in Markdown pages.',
    'Usage: inkfence COMMAND [flags]\n       inkfence FILE [flags]     short for inkfence render FILE',
    section('Commands', columns(commands.map(({ name, operands, about }) => [`${name} ${operands.usage}`, about]))),
    section('Examples', commands.flatMap(({ examples }) => examples.slice(0, 1)).join('\n')),
    'See a command\'s flags with "inkfence COMMAND --help", and the version with "inkfence --version".',
    EXIT_CODES,
  ].join('\n\n');
}
