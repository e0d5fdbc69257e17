import { type Box, boxAround, centerOf, contains, distance, grow, type Point, toward } from '../../layout/geometry.js';
import type { Route } from '../../layout/layered/types.js';
import type { Curve } from '../../model/base.js';
import { type Path, roundedRectangle } from '../../scene/path.js';
import type { Clearance } from './clearance.js';
import { curveAlong, liesOn } from './curves.js';
import { type Course, type EdgeFigure, landed, landing } from './edges.js';

/** What an edge ends on. */
export interface Terminal {
  readonly box: Box;
  /** None for a group, or for a node that fills its box. */
  readonly outlines: readonly Path[];
  readonly isGroup: boolean;
}

export interface CourseSetting {
  readonly from: Terminal;
  readonly to: Terminal;
  readonly curve?: Curve;
  /** Whether another edge joins the same two ends. */
  readonly hasTwin: boolean;
  /** Holds the nodes under their ids, the titles, and each label under its edge's figure. */
  readonly clearance: Clearance;
}

const MARGIN = { straight: 5, curved: 2 };
/** Where a label may stand on a direct line, as shares of its length, best first. */
const LABEL_SHARES = [0.5, 0.38, 0.62];
/** How many corners ahead a short cut is looked for. */
const LOOKAHEAD = 12;

/** Cuts every corner that can be cut, like a string pulled tight. */
function pullTight(points: readonly Point[], isClear: (a: Point, b: Point) => boolean): Point[] {
  const kept = points.slice(0, 1);
  for (let index = 0; index < points.length - 1; ) {
    const ahead = points.slice(index + 1, index + 1 + LOOKAHEAD);
    const from = points[index];
    const skipped = ahead.findLastIndex((point) => from && isClear(from, point));
    index += 1 + Math.max(0, skipped);
    kept.push(...points.slice(index, index + 1));
  }
  return kept;
}

function straightCourse(figure: EdgeFigure, route: Route, setting: CourseSetting): Course {
  const { from, to, hasTwin, clearance } = setting;
  const { edge, request } = figure;
  const outlinesOf = ({ outlines, box }: Terminal): readonly Path[] =>
    outlines.length ? outlines : [roundedRectangle(box, 0)];
  const ported = landed(route.points, from.outlines, to.outlines);
  // Twins keep their own ports, so that they do not fall on one line.
  const aim = (end: Terminal, port: Point[]): Point[] => (hasTwin || end.isGroup ? port : [centerOf(end.box), ...port]);
  const points = [...aim(from, ported.slice(0, 1)), ...ported.slice(1, -1), ...aim(to, ported.slice(-1)).reverse()];
  const isInside = ({ box, isGroup }: Terminal, point: Point): boolean => !isGroup && contains(grow(box, -1), point);
  const isClear = (a: Point, b: Point): boolean => {
    const owners = [figure, ...(a === points[0] ? [edge.from] : []), ...(b === points.at(-1) ? [edge.to] : [])];
    const cutsOwnNode = hasTwin && (isInside(from, toward(a, b, 12)) || isInside(to, toward(b, a, 12)));
    return !cutsOwnNode && clearance.admits([a, b], MARGIN.straight, owners);
  };
  const trimmed = (line: readonly Point[]): Point[] =>
    line.map((point, index) => {
      const [end, neighbour] = index === 0 ? [from, line[1]] : index === line.length - 1 ? [to, line.at(-2)] : [];
      return end && neighbour && !hasTwin && !end.isGroup ? landing(outlinesOf(end), neighbour, point) : point;
    });

  const direct = trimmed(pullTight(points, isClear));
  const { label: pin } = route;
  const size = request.label;
  if (!pin || !size) return { points: direct, curve: 'straight' };
  const [first, last] = direct;
  if (first && last && direct.length === 2 && !hasTwin) {
    const label = LABEL_SHARES.map((share) => toward(first, last, distance(first, last) * share)).find((spot) => {
      const { boxes, lines } = clearance.clashes(grow(boxAround(spot, size), 4), figure);
      return boxes + lines === 0;
    });
    if (label) return { points: direct, label, curve: 'straight' };
  }
  // The layout kept room for the label, so the line goes there.
  const split = points.findIndex((point, index) => index > 0 && liesOn(pin, points[index - 1] ?? point, point));
  if (split < 0) return { points: ported, label: pin, curve: 'straight' };
  const [before, after] = [
    [...points.slice(0, split), pin],
    [pin, ...points.slice(split)],
  ].map((half) => pullTight(half, isClear));
  return { points: trimmed([...(before ?? []), ...(after ?? []).slice(1)]), label: pin, curve: 'straight' };
}

/** Turns an orthogonal route between two boxes into the line that the edge's `curve` asks for. */
export function courseOf(figure: EdgeFigure, route: Route, setting: CourseSetting): Course {
  const { edge, request } = figure;
  const { from, to, curve, clearance } = setting;
  const meetsCell = edge.fromCell !== undefined || edge.toCell !== undefined;
  if (curve === 'straight' && edge.from !== edge.to && !meetsCell && route.points.length > 1) {
    return straightCourse(figure, route, setting);
  }
  const course = { points: landed(route.points, from.outlines, to.outlines), label: route.label, curve };
  if (curve !== 'curved') return course;
  const trace = (points: readonly Point[]): Path =>
    curveAlong(points, {
      pin: route.label,
      straight: [request.fromEnd.reach / 2, request.toEnd.reach / 2],
      isClear: (line) => clearance.admits(line, MARGIN.curved, [figure, edge.from, edge.to]),
    });
  return { ...course, trace };
}
