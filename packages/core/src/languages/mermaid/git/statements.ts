import type { GitCommit } from '../../../model/git.js';
import { quoted } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import { type Slice, unquote } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import type { Attributes, Repository } from './repository.js';

const COMMANDS = ['commit', 'branch', 'checkout', 'switch', 'merge', 'cherry-pick'];
const STRING =
  /"(?:[^"\\\n]|\\.|\n(?![^\S\n]*(?:commit|branch|checkout|switch|merge|cherry-pick)\b))*"|'(?:[^'\\\n]|\\.)*'/y;
const BARE_NAME = /(?:[^\s;"'%]|%(?!%))+/y;
const MARKS = new Map<string, GitCommit['mark'] | undefined>([
  ['NORMAL', undefined],
  ['REVERSE', 'reverse'],
  ['HIGHLIGHT', 'highlight'],
]);

function readValue(scanner: Scanner, what: string): Slice {
  scanner.skipSpaces();
  const string = scanner.eat(STRING);
  if (string) {
    const inside = unquote(string, `"'`);
    return { ...inside, text: inside.text.replace(/\\(["'\\])/g, '$1') };
  }
  if (scanner.sees(/["']/y)) scanner.report.fail('syntax', `This ${scanner.peek()} is never closed.`, scanner.here);
  return scanner.expect(BARE_NAME, what);
}

function readMark(scanner: Scanner): GitCommit['mark'] | undefined {
  const word = readValue(scanner, 'NORMAL, REVERSE or HIGHLIGHT');
  if (MARKS.has(word.text.toUpperCase())) return MARKS.get(word.text.toUpperCase());
  const hint = didYouMean(word.text, MARKS.keys()) ?? 'Use NORMAL, REVERSE or HIGHLIGHT.';
  return scanner.report.fail('syntax', `${quoted(word.text)} is not a type of commit.`, word, hint);
}

function readAttributes(scanner: Scanner, allowed: readonly string[]): Attributes {
  const attributes: Attributes = { tags: [] };
  for (scanner.eat(/[ \t,]*/y); scanner.sees(/["']|\w+[ \t]*:/y); scanner.eat(/[ \t,]*/y)) {
    const key = scanner.eat(/\w+/y);
    const name = key?.text.toLowerCase() ?? 'msg';
    if (key && !allowed.includes(name)) {
      const hint = didYouMean(name, allowed) ?? `Use ${allowed.join(', ')}.`;
      scanner.report.fail('syntax', `${quoted(key.text)} is not an attribute of this command.`, key, hint);
    }
    scanner.eat(/[ \t]*:/y);
    if (name === 'type') attributes.mark = readMark(scanner);
    else if (name === 'tag') attributes.tags.push(readValue(scanner, 'a tag in quotes'));
    else attributes[name as 'id' | 'msg' | 'parent'] = readValue(scanner, 'text in quotes');
    scanner.report.limit('nodes', attributes.tags.length, key);
  }
  return attributes;
}

function readBranch(scanner: Scanner, repository: Repository): void {
  const name = readValue(scanner, 'the name of the branch');
  const order = scanner.eat(/[ \t]+order[ \t]*:[ \t]*/y) && scanner.expect(/-?\d{1,9}(?:\.\d+)?/y, 'a number');
  repository.branch(name, order && Number(order.text));
}

/** Reads one command and plays it. */
export function readCommand(scanner: Scanner, repository: Repository): void {
  const word = scanner.expect(/[a-z][\w-]*/iy, 'a command, such as "commit"');
  const command = word.text.toLowerCase();
  const branchName = (): Slice => readValue(scanner, 'the name of a branch');
  if (command === 'commit') repository.commit(readAttributes(scanner, ['id', 'msg', 'tag', 'type']), word);
  else if (command === 'merge') repository.merge(branchName(), readAttributes(scanner, ['id', 'msg', 'tag', 'type']));
  else if (command === 'cherry-pick') repository.cherryPick(readAttributes(scanner, ['id', 'parent', 'tag']), word);
  else if (command === 'branch') readBranch(scanner, repository);
  else if (command === 'checkout' || command === 'switch') repository.checkout(branchName());
  else {
    const hint = didYouMean(command, COMMANDS) ?? `Use ${COMMANDS.join(', ')}.`;
    scanner.report.fail('syntax', `${quoted(word.text)} is not a command of a git graph.`, word, hint);
  }
}
