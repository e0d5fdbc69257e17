import { codeFrame, type Diagnostic } from '@inkfence/core';
import type { MetaFault } from './meta.js';
import { readIfPresent } from './node.js';
import type { Problem } from './problem.js';

/** What the host knows of a Markdown page. */
export interface PageSource {
  readonly path?: string;
  /** The Markdown that the host parsed. */
  readonly text?: string;
}

/** A fenced code block. */
export interface Fence {
  /** All that follows the opening backticks: the name and the meta. */
  readonly info: string;
  /** The content, without the indentation or `>` of a list or quote around it. */
  readonly source: string;
  /** The 1-based line of the opening backticks in the page's text. */
  readonly line?: number;
}

/** Turns places in one fence into places in its file. */
export interface Placement {
  inSource(diagnostic: Diagnostic): Problem;
  inMeta(fault: MetaFault): Problem;
}

/** More lines than a code frame shows on either side of its place. */
const FRAME_REACH = 4;

function linesOf(text: string): string[] {
  return text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
}

/** A list or quote only adds to the start of a line, so the fence's lines are the ends of the file's. */
function opensAt(file: readonly string[], own: readonly string[], line: number): boolean {
  if (!/```|~~~/.test(file[line - 1] ?? '')) return false;
  return own.every((text, index) => (file[line + index] ?? '').trimEnd().endsWith(text.trim()));
}

function search(file: readonly string[], own: readonly string[], likely: readonly number[]): number | undefined {
  const expected = likely.find((line) => opensAt(file, own, line));
  if (expected !== undefined) return expected;
  for (let step = 0; step < file.length; step++) {
    const line = (((likely.at(-1) ?? 1) - 1 + step) % file.length) + 1;
    if (opensAt(file, own, line)) return line;
  }
  return undefined;
}

/** `file` holds the fence's lines `own`, after the line `opening`. */
function place(path: string | undefined, file: readonly string[], own: readonly string[], opening: number): Placement {
  function framed(diagnostic: Diagnostic): Problem {
    // Blank lines stand in for the far parts of the page, which keeps the numbering.
    const skipped = Math.max(0, diagnostic.line - FRAME_REACH);
    const near = '\n'.repeat(skipped) + file.slice(skipped, diagnostic.line + FRAME_REACH).join('\n');
    return { ...diagnostic, file: path, frame: codeFrame(near, diagnostic) };
  }

  function columnOf(line: number, column: number): number {
    const text = own[line - 1]?.trimEnd();
    const typed = file[opening + line - 1]?.trimEnd();
    return text && typed ? Math.max(1, column + typed.length - text.length) : column;
  }

  return {
    inSource(diagnostic: Diagnostic): Problem {
      const { line, column, endLine, endColumn } = diagnostic;
      const start = { line: opening + line, column: columnOf(line, column) };
      return framed({ ...diagnostic, ...start, endLine: opening + endLine, endColumn: columnOf(endLine, endColumn) });
    },
    inMeta({ entry, message, hint }: MetaFault): Problem {
      const column = Math.max(0, (file[opening - 1] ?? '').lastIndexOf(entry.text)) + 1;
      const span = { line: opening, column, endLine: opening, endColumn: column + entry.text.length };
      return framed({ severity: 'warning', code: 'fence-meta', message, hint, ...span });
    },
  };
}

/**
 * Finds fences in their file. Many hosts cut the front matter or expand includes before they parse a page,
 * so the line that they give is checked against the file on disk. Nothing is read until a fence has a problem.
 */
export function createLocator(origin: PageSource): (fence: Fence) => Placement {
  let page: { path?: string; parsed: string[]; saved: string[]; cut: number } | undefined;

  return ({ info, source, line = 1 }: Fence): Placement => {
    if (!page) {
      const { path, text = '' } = origin;
      const saved = linesOf((path === undefined ? '' : (readIfPresent(path) ?? '')).trimEnd());
      const parsed = linesOf(text.trimEnd());
      page = { path, parsed, saved, cut: saved.length - parsed.length };
    }
    const { path } = page;
    const own = linesOf(source.replace(/\r?\n$/, ''));
    const inSaved = search(page.saved, own, [line + page.cut, line]);
    if (inSaved !== undefined) return place(path, page.saved, own, inSaved);
    const inParsed = search(page.parsed, own, [line]);
    if (inParsed !== undefined) return place(path, page.parsed, own, inParsed);
    return place(path, [...Array<string>(line - 1).fill(''), `\`\`\`${info}`, ...own], own, line);
  };
}
