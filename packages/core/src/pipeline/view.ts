import type { Curve, DiagramBase } from '../model/base.js';
import type { GraphDiagram } from '../model/graph.js';
import type { Diagram } from '../model/index.js';
import { labelText } from '../model/label.js';
import { graphAround, treeAround } from '../model/neighbourhood.js';
import { graphOfTree } from '../model/tree-graph.js';
import { quoted, type Reporter } from '../source/reporter.js';
import type { Settings } from '../source/settings.js';
import type { Span } from '../source/span.js';
import { closest, didYouMean } from '../source/suggest.js';
import type { LookOptions, RenderOptions } from './options.js';

const CURVES: readonly Curve[] = ['rounded', 'sharp', 'curved', 'straight'];
const IDS_IN_HINT = 8;

function curveOption({ edges }: LookOptions = {}, report: Reporter): Curve | undefined {
  if (edges === undefined || CURVES.includes(edges)) return edges;
  const message = `The option "edges" must be one of ${CURVES.join(', ')}; it is ignored.`;
  report.warn('bad-option', message, undefined, didYouMean(String(edges), CURVES));
  return undefined;
}

function hopsOption({ hops }: LookOptions = {}, report: Reporter): number | undefined {
  if (hops === undefined || (typeof hops === 'number' && hops >= 0)) return hops;
  report.warn('bad-option', 'The option "hops" must be a number from 0; it is ignored.');
  return undefined;
}

/** An override also wins over what single edges ask for. */
function withCurve(graph: GraphDiagram, settings: Settings, options: RenderOptions, report: Reporter): GraphDiagram {
  const own = settings.choice('edges', CURVES) ?? graph.curve ?? curveOption(options, report);
  const forced = curveOption(options.overrides, report);
  if (forced) return { ...graph, curve: forced, edges: graph.edges.map(({ curve: _curve, ...edge }) => edge) };
  return own ? { ...graph, curve: own } : graph;
}

/** People see labels and not ids, so a label that is near leads to its id too. */
function requireId({ nodes, groups }: GraphDiagram, focus: string, span: Span | undefined, report: Reporter): void {
  const members = [...nodes, ...groups];
  const ids = members.map(({ id }) => id);
  if (ids.includes(focus)) return;
  const byLabel = new Map(members.map(({ id, label }) => [labelText(label), id]));
  const near = closest(focus, ids) ?? byLabel.get(closest(focus, byLabel.keys()) ?? focus);
  const listed = `${ids.slice(0, IDS_IN_HINT).map(quoted).join(', ')}${ids.length > IDS_IN_HINT ? ' and others' : ''}`;
  const hint = near === undefined ? `Its ids are ${listed}.` : `Did you mean ${quoted(near)}?`;
  report.fail('unknown-id', `The diagram has no ${quoted(focus)} to focus on.`, span, ids.length ? hint : undefined);
}

/** The diagram with the edges that are asked for, and cut down to the neighbourhood of `focus` if there is one. */
export function applyView(
  read: DiagramBase,
  settings: Settings,
  options: RenderOptions,
  report: Reporter,
): DiagramBase {
  const whole = read as Diagram;
  const diagram = whole.kind === 'graph' ? withCurve(whole, settings, options, report) : whole;
  const { overrides = {} } = options;
  if (diagram.kind !== 'graph' && diagram.kind !== 'tree') {
    if ((overrides.focus ?? options.focus) !== undefined) {
      report.warn('no-effect', `"focus" has no effect on a ${diagram.type} diagram, only on graphs and trees.`);
    }
    return diagram;
  }

  const [ownFocus, ownHops] = [settings.string('focus'), settings.number('hops')];
  const asked = overrides.focus ?? ownFocus ?? options.focus;
  const askedHops = hopsOption(overrides, report) ?? ownHops;
  if (asked === undefined) {
    if (askedHops !== undefined)
      report.warn('no-effect', '"hops" has no effect without "focus".', settings.spanOf('hops'));
    return diagram;
  }
  const focus = String(asked);
  const hops = Math.floor(askedHops ?? hopsOption(options, report) ?? 1);
  const span = overrides.focus === undefined ? settings.spanOf('focus') : undefined;
  requireId(diagram.kind === 'graph' ? diagram : graphOfTree(diagram), focus, span, report);
  return diagram.kind === 'graph' ? graphAround(diagram, focus, hops) : treeAround(diagram, focus, hops);
}
