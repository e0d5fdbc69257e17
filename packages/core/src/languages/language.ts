import type { DiagramBase } from '../model/base.js';
import type { Reporter } from '../source/reporter.js';
import type { Settings } from '../source/settings.js';
import type { Slice } from '../source/span.js';

export interface ParseContext {
  /** The whole normalised text, with its front matter blanked out. */
  readonly source: Slice;
  /** The front matter. Its title, subtitle and look are applied for every language. */
  readonly settings: Settings;
  readonly report: Reporter;
}

/** Turns text into a model. It knows no geometry and no SVG. */
export interface Language {
  /** The fence names that it answers to, in lower case. The first is its own name. */
  readonly names: readonly [string, ...string[]];
  /** File extensions, with their dot. */
  readonly extensions: readonly string[];
  /** Whether the text is plainly in this language. It must be quick, and must not throw. */
  detect(text: string): boolean;
  parse(context: ParseContext): DiagramBase;
}
