import { parseArgs } from 'node:util';
import { wrongUsage } from './exit.js';
import { FLAGS, type Flag, type FlagName, type Flags } from './flags.js';
import { suggestion } from './suggest.js';

/** What a subcommand is asked to do. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
}

const SYNTAX = Object.fromEntries(
  Object.entries<Flag>(FLAGS).map(([name, { placeholder, short }]) => [
    name,
    { type: placeholder ? 'string' : 'boolean', ...(short ? { short } : {}) } as const,
  ]),
);

function readFlag(flag: Flag, typed: string, value: string | undefined, isAttached: boolean): unknown {
  if (!flag.placeholder && value !== undefined) throw wrongUsage(`${typed} takes no value.`);
  const tookNextFlag = !isAttached && /^-[a-z-]/i.test(value ?? '');
  if (flag.placeholder && (!value || tookNextFlag)) throw wrongUsage(`${typed} needs a value: ${flag.placeholder}.`);
  return flag.read(value ?? '', typed);
}

export function readArguments(args: readonly string[], allowed: readonly FlagName[]): Invocation {
  const { tokens, positionals } = parseArgs({ args: [...args], options: SYNTAX, strict: false, tokens: true });
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = allowed.find((candidate) => candidate === token.name);
    if (!name) {
      const known = allowed.map((candidate) => `--${candidate}`);
      throw wrongUsage(`There is no flag ${token.rawName} here.${suggestion(token.rawName, known)}`);
    }
    flags[name] = readFlag(FLAGS[name], token.rawName, token.value, token.inlineValue ?? false);
  }
  return { operands: positionals, flags };
}
