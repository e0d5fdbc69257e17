import { KINDS } from '../diagrams/index.js';
import { writeCanvas } from '../languages/writers/canvas.js';
import { writeDot } from '../languages/writers/dot.js';
import { writeGlypho } from '../languages/writers/glypho.js';
import { writeMermaid } from '../languages/writers/mermaid.js';
import type { GraphDiagram } from '../model/graph.js';
import type { Diagram } from '../model/index.js';
import { graphOfTree } from '../model/tree-graph.js';
import { geometryOf, writeJson } from '../output/json.js';
import { writeTerminal } from '../output/terminal/index.js';
import type { Scene } from '../scene/scene.js';
import { quoted, type Reporter } from '../source/reporter.js';
import { didYouMean } from '../source/suggest.js';

interface WriteContext {
  readonly report: Reporter;
  readonly color: boolean;
  /** Lays the diagram out as for SVG. */
  draw(): Scene;
}

type Writer = (diagram: Diagram, context: WriteContext) => string;

/** A writer for a language that holds only graphs. A tree is written as the graph that it is. */
function ofGraphs(name: string, write: (graph: GraphDiagram, report: Reporter) => string): Writer {
  return (diagram, { report }) => {
    if (diagram.kind === 'graph') return write(diagram, report);
    if (diagram.kind === 'tree') return write(graphOfTree(diagram), report);
    const message = `A ${diagram.type} diagram cannot be converted to ${name}: only graphs and trees can.`;
    return report.fail('unsupported-output', message, undefined, 'Every diagram converts to JSON.');
  };
}

function json(diagram: Diagram, { draw, report }: WriteContext): string {
  const text = writeJson(diagram, draw());
  if (!KINDS.some(({ kind }) => kind === diagram.kind)) {
    report.warn(
      'lossy',
      `The JSON of a ${diagram.type} diagram is for other programs: it cannot be drawn again.`,
      undefined,
      'Keep the source.',
    );
  }
  if (text.length > report.limits.source) {
    const hint = 'To read it back, leave out its "geometry" and white space, or raise the option limits.source.';
    report.warn('limit', `The JSON is longer than the limit of ${report.limits.source} characters.`, undefined, hint);
  }
  return text;
}

/** A canvas has no layout of its own, so it takes the picture's. */
function canvas(diagram: Diagram, context: WriteContext): string {
  const write = (graph: GraphDiagram, report: Reporter): string =>
    writeCanvas(graph, geometryOf(context.draw()), report);
  return ofGraphs('JSON Canvas', write)(diagram, context);
}

const WRITERS: ReadonlyMap<string, Writer> = new Map<string, Writer>([
  ['text', (diagram, { color, report }) => writeTerminal(diagram, { ascii: false, color }, report)],
  ['ascii', (diagram, { color, report }) => writeTerminal(diagram, { ascii: true, color }, report)],
  ['json', json],
  ['mermaid', ofGraphs('Mermaid', writeMermaid)],
  ['dot', ofGraphs('DOT', writeDot)],
  ['glypho', ofGraphs('Glypho', writeGlypho)],
  ['canvas', canvas],
]);

export const TARGETS: readonly string[] = [...WRITERS.keys()];

export function chooseWriter(target: string, report: Reporter): Writer {
  const name = String(target);
  const writer = WRITERS.get(name.toLowerCase());
  if (writer) return writer;
  const hint = didYouMean(name, TARGETS) ?? `Use ${TARGETS.join(', ')}.`;
  return report.fail('bad-option', `A diagram cannot be converted to ${quoted(name)}.`, undefined, hint);
}
