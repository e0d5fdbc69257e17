import { codeFrame, type Diagnostic, DiagramError, type RenderOptions, type RenderResult } from '@inkfence/core';
import type { Problem } from '@inkfence/fence';
import type { Settings } from '../config/settings.js';
import { extensionOf, type SourceFile } from '../files/read.js';

/** Text to draw, from a file or from a program. */
export type Source = Pick<SourceFile, 'name' | 'text' | 'guessedLine'>;

export interface DrawnDiagram {
  /** Undefined when there are errors. */
  readonly result: RenderResult | undefined;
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

export function isDiagramFile(path: string, { renderer }: Settings): boolean {
  return renderer.extensions.has(extensionOf(path));
}

/** Draws text that is one diagram. */
export function drawDiagram(source: Source, settings: Settings, options: RenderOptions = {}): DrawnDiagram {
  const language = options.language ?? settings.language ?? settings.renderer.extensions.get(extensionOf(source.name));
  const problemsOf = (diagnostics: readonly Diagnostic[]): Problem[] => [
    ...encodingProblems(source),
    ...diagnostics.map((diagnostic) => placed(source, diagnostic)),
  ];
  try {
    const result = settings.renderer.render(source.text, {
      readIconFile: settings.iconReaderFor(source.name),
      ...options,
      language,
    });
    return { result, problems: problemsOf(result.diagnostics) };
  } catch (thrown) {
    if (thrown instanceof DiagramError) return { result: undefined, problems: problemsOf(thrown.diagnostics) };
    throw thrown;
  }
}
