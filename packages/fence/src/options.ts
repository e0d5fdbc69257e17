import type { Problem } from './problem.js';
import type { FileOptions } from './resolve.js';

/** The options of every plugin: the core's, and these. */
export interface Options extends FileOptions {
  /** The fence names to draw; by default every language's. The language of any other name is detected. */
  readonly fences?: readonly string[];
  /**
   * What becomes of a fence that cannot be drawn. `show` (the default) puts the message above the source in the
   * page, `keep` leaves the code block, and `throw` fails the build.
   */
  readonly onError?: 'show' | 'throw' | 'keep';
  /** `inline` (the default) writes an `<svg>`; `img` writes an `<img>`, for hosts that sanitise SVG. */
  readonly output?: 'inline' | 'img';
  /** A folder that keeps drawings between builds, or `false` (the default). It has no effect in a browser. */
  readonly cache?: string | false;
  /** Where errors and warnings are told: on the console (`true`, the default), nowhere (`false`), or to a function. */
  readonly log?: boolean | ((problem: Problem) => void);
}

function expect(name: string, value: unknown, isValid: boolean, wanted: string): void {
  if (value === undefined || isValid) return;
  throw new TypeError(`Inkfence: the option "${name}" must be ${wanted}, not ${JSON.stringify(value)}.`);
}

/** Options often come from untyped configuration, where a misspelt `onError` would let a broken build pass. */
export function checkOptions({ fences, onError, output, cache, log }: Options): void {
  const isNameList = Array.isArray(fences) && fences.every((name) => typeof name === 'string');
  expect('fences', fences, isNameList, 'a list of names');
  expect('onError', onError, ['show', 'throw', 'keep'].includes(onError ?? ''), '"show", "throw" or "keep"');
  expect('output', output, output === 'inline' || output === 'img', '"inline" or "img"');
  expect('cache', cache, cache === false || (typeof cache === 'string' && cache !== ''), 'a folder or false');
  expect('log', log, typeof log === 'boolean' || typeof log === 'function', 'true, false or a function');
}
