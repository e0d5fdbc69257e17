import {
  type ConvertOptions,
  type ConvertResult,
  codeFrame,
  type Diagnostic,
  DiagramError,
  type RenderOptions,
  type RenderResult,
} from '@inkfence/core';
import type { Problem } from '@inkfence/fence';
import type { Settings } from '../config/settings.js';
import type { SourceFile } from '../files/read.js';

/** Text to draw, from a file or from a program. */
export type Source = Pick<SourceFile, 'name' | 'text' | 'guessedLine'>;

export interface DrawnDiagram<Result = RenderResult> {
  /** Undefined when there are errors. */
  readonly result: Result | undefined;
  readonly problems: readonly Problem[];
}

function placed({ name, text }: Source, diagnostic: Diagnostic): Problem {
  return { ...diagnostic, file: name, frame: codeFrame(text, diagnostic) };
}

/** Code pages cannot be told apart, so a guess is never silent. */
export function encodingProblems(source: Source): Problem[] {
  const line = source.guessedLine;
  if (line === undefined) return [];
  const column = (source.text.split(/\r\n?|\n/)[line - 1] ?? '').search(/\P{ASCII}/u) + 1;
  const message = 'This line is not UTF-8, and was read as Windows-1252.';
  const hint = 'Save the file as UTF-8, or name its encoding with --encoding.';
  const place = { line, column, endLine: line, endColumn: column + 1 };
  return [placed(source, { severity: 'warning', code: 'encoding', message, hint, ...place })];
}

/** The language that a file's name tells. An extension may have two parts, as `.inkfence.json` has. */
export function languageOfFile(path: string, { renderer }: Settings): string | undefined {
  const name = path.toLowerCase();
  return [...renderer.extensions].find(([extension]) => name.endsWith(extension))?.[1];
}

export function isDiagramFile(path: string, settings: Settings): boolean {
  return languageOfFile(path, settings) !== undefined;
}

function attempt<Result extends { readonly diagnostics: readonly Diagnostic[] }>(
  source: Source,
  settings: Settings,
  step: (ofFile: RenderOptions) => Result,
): DrawnDiagram<Result> {
  const problemsOf = (diagnostics: readonly Diagnostic[]): Problem[] => [
    ...encodingProblems(source),
    ...diagnostics.map((diagnostic) => placed(source, diagnostic)),
  ];
  try {
    const language = settings.language ?? languageOfFile(source.name, settings);
    const result = step({ language, readIconFile: settings.iconReaderFor(source.name) });
    return { result, problems: problemsOf(result.diagnostics) };
  } catch (thrown) {
    if (thrown instanceof DiagramError) return { result: undefined, problems: problemsOf(thrown.diagnostics) };
    throw thrown;
  }
}

/** Draws text that is one diagram. */
export function drawDiagram(source: Source, settings: Settings, options: RenderOptions = {}): DrawnDiagram {
  return attempt(source, settings, (ofFile) =>
    settings.renderer.render(source.text, { ...ofFile, ...options, language: options.language ?? ofFile.language }),
  );
}

export function convertDiagram(
  source: Source,
  settings: Settings,
  options: ConvertOptions,
): DrawnDiagram<ConvertResult> {
  return attempt(source, settings, (ofFile) => settings.renderer.convert(source.text, { ...ofFile, ...options }));
}
