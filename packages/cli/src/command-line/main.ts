import { statSync } from 'node:fs';
import { COMMANDS, type Command, RENDER } from '../commands/index.js';
import { readArguments } from './arguments.js';
import { EXIT, type ExitCode, Failure, wrongUsage } from './exit.js';
import { commandHelp, generalHelp } from './help.js';
import { suggestion } from './suggest.js';
import { print, printable, tell } from './terminal.js';
import { VERSION } from './version.js';

function commandNamed(name: string | undefined): Command | undefined {
  return COMMANDS.find((command) => command.name === name);
}

/** Without a command's name in front, the arguments are `render`'s. A bare word that is no file is a typo. */
function impliedCommand(first: string): Command {
  if (!/^[a-z]+$/i.test(first) || statSync(first, { throwIfNoEntry: false })) return RENDER;
  const names = COMMANDS.map(({ name }) => name);
  throw wrongUsage(`There is no command or file named "${first}".${suggestion(first, names)}`);
}

async function runCommand(command: Command, args: readonly string[]): Promise<ExitCode> {
  const invocation = readArguments(args, [...command.flags, 'help']);
  if (invocation.flags.help) {
    print(commandHelp(command));
    return EXIT.success;
  }
  const { usage, least, most } = command.operands;
  const extra = invocation.operands[most];
  if (invocation.operands.length < least) throw wrongUsage(`${command.name} needs ${usage}.`);
  if (extra !== undefined) throw wrongUsage(`"${extra}" is one argument too many for ${command.name}.`);
  return (await command.load()).run(invocation);
}

async function dispatch([first, ...rest]: readonly string[]): Promise<ExitCode> {
  if (first === undefined) {
    tell(generalHelp(COMMANDS));
    return EXIT.usage;
  }
  if (['--version', '-v', '-V'].includes(first)) {
    print(VERSION);
    return EXIT.success;
  }
  if (['--help', '-h', 'help'].includes(first)) {
    const subject = commandNamed(rest[0]);
    print(subject ? commandHelp(subject) : generalHelp(COMMANDS));
    return EXIT.success;
  }
  const named = commandNamed(first);
  return named ? runCommand(named, rest) : runCommand(impliedCommand(first), [first, ...rest]);
}

/** Runs the command, and turns whatever goes wrong into a message and an exit code. */
export async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(args);
  } catch (thrown) {
    if (!(thrown instanceof Failure)) {
      tell(`inkfence: ${thrown instanceof Error ? thrown.stack : thrown}`);
      return EXIT.environment;
    }
    tell(`inkfence: ${printable(thrown.message)}`);
    if (thrown.exitCode === EXIT.usage) tell(`See "inkfence ${commandNamed(args[0]) ? `${args[0]} ` : ''}--help".`);
    return thrown.exitCode;
  }
}
