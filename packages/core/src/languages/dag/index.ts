import type { GraphDiagram } from '../../model/graph.js';
import { Abort } from '../../source/reporter.js';
import type { Language, ParseContext } from '../language.js';
import { openingLines } from '../syntax/opening-lines.js';
import { checkTree } from './checks.js';
import { graphOf } from './graph.js';
import { METADATA, TreeReader } from './reader.js';
import { checkRoutes } from './routes.js';

function detect(text: string): boolean {
  const keys = openingLines(text, /^#/).map((line) => /^(\w+) *:/.exec(line)?.[1] ?? '');
  return (
    METADATA.includes(keys[0] ?? '') && keys.includes('dag') && (keys.includes('entry') || keys.includes('version'))
  );
}

function parse({ source, report }: ParseContext): GraphDiagram {
  const tree = new TreeReader(report).read(source);
  // Each check would only echo the errors of the step before it.
  if (!report.hasErrors) checkTree(tree, report);
  if (!report.hasErrors) checkRoutes(tree, report);
  if (report.hasErrors) throw new Abort(true);
  return graphOf(tree, report);
}

/** Decision trees in the `.dag` format: questions, answers and outcomes. */
export const decisionTree: Language = { names: ['dag', 'decision-tree'], extensions: ['.dag'], detect, parse };
