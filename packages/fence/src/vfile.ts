import type { Element } from 'hast';
import type { VFile } from 'vfile';
import type { FenceRenderer } from './fence-renderer.js';
import { toHast } from './hast.js';
import type { Fence } from './locate.js';
import { explain } from './problem.js';

/** One figure in both of the forms that a unified pipeline can end in. */
export interface Figure {
  readonly element: Element;
  readonly html: string;
}

/** Draws the fences of a unified file, and leaves each problem on it as a message. */
export function drawOnFile(fences: FenceRenderer, file: VFile): (fence: Fence) => Figure | undefined {
  const page = fences.page({ path: file.path, text: String(file) });
  return (fence: Fence): Figure | undefined => {
    const { html, problems } = page.draw(fence);
    for (const problem of problems) {
      const { line, column, endLine, endColumn, code } = problem;
      const place = { start: { line, column }, end: { line: endLine, column: endColumn } };
      file.message(explain(problem), { place, ruleId: code, source: 'inkfence' }).note = problem.frame;
    }
    return html === undefined ? undefined : { element: toHast(html), html };
  };
}
