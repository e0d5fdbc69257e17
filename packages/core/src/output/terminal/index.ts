import type { GraphDiagram } from '../../model/graph.js';
import type { Diagram } from '../../model/index.js';
import { graphOfTree } from '../../model/tree-graph.js';
import type { Reporter } from '../../source/reporter.js';
import { Canvas, type Grid, printGrid } from './canvas.js';
import { ASCII, type Charset, UNICODE } from './charset.js';
import { drawGraph } from './graph.js';
import { INKS } from './ink.js';
import { type Block, letter } from './lettering.js';
import { drawOutline } from './outline.js';
import { drawSequence } from './sequence.js';
import { squeeze } from './squeeze.js';

export interface TerminalOptions {
  readonly ascii: boolean;
  readonly color: boolean;
}

const TITLE_WRAP = 80;

function gridOfBlocks(blocks: readonly Block[], charset: Charset, report: Reporter): Grid {
  const canvas = new Canvas(charset, report);
  for (const [y, line] of blocks.flatMap(({ lines }) => lines).entries()) canvas.write({ x: 0, y }, line);
  return canvas.toGrid();
}

function warnOfOmissions({ nodes, edges }: GraphDiagram, report: Reporter): void {
  const omissions = {
    'a diagram inside a node': nodes.some(({ embedded }) => embedded),
    'fixed positions': nodes.some(({ position }) => position),
    'the cell that an edge meets': edges.some(({ fromCell, toCell }) => (fromCell ?? toCell) !== undefined),
    'icons and images': nodes.some(
      ({ icon, picture, label }) => icon || picture || label.some(({ kind }) => kind === 'icon'),
    ),
  };
  for (const [what, isUsed] of Object.entries(omissions))
    if (isUsed) report.warn('lossy', `Text output leaves out ${what}.`);
}

/** The picture, and whatever stands under it. */
function gridsOf(diagram: Diagram, charset: Charset, report: Reporter): Grid[] {
  const canvas = new Canvas(charset, report);
  if ('legend' in diagram && diagram.legend?.length) report.warn('lossy', 'Text output leaves out the legend.');
  if (diagram.kind === 'sequence') drawSequence(diagram, canvas);
  else if (diagram.kind === 'tree' && diagram.style === 'outline') drawOutline(diagram, canvas);
  else if (diagram.kind === 'tree' || diagram.kind === 'graph') {
    const graph = diagram.kind === 'tree' ? graphOfTree(diagram) : diagram;
    warnOfOmissions(graph, report);
    const footnotes = drawGraph(graph, canvas, report);
    return [squeeze(canvas.toGrid()), gridOfBlocks(footnotes, charset, report)];
  } else {
    const hint = 'Graphs, trees and sequence diagrams have. Draw this one as SVG or PNG.';
    report.fail('unsupported-output', `A ${diagram.type} diagram has no text output.`, undefined, hint);
  }
  return [canvas.toGrid()];
}

/** A diagram as boxes and lines of characters. */
export function writeTerminal(diagram: Diagram, { ascii, color }: TerminalOptions, report: Reporter): string {
  const charset = ascii ? ASCII : UNICODE;
  const headings = [letter(diagram.title, TITLE_WRAP, INKS.bold), letter(diagram.subtitle, TITLE_WRAP, INKS.quiet)];
  const grids = [gridOfBlocks(headings, charset, report), ...gridsOf(diagram, charset, report)];
  const parts = grids.filter((grid) => grid.length).map((grid) => printGrid(grid, charset, color).join('\n'));
  return `${parts.join('\n\n')}\n`;
}
