import { type Box, type Point, type Size, union } from '../../layout/geometry.js';
import { isHorizontal } from '../../model/direction.js';
import type { GitCommit, GitDiagram } from '../../model/git.js';
import { labelText } from '../../model/label.js';
import { edgeHook, groupHook, type Item, line, nodeHook, path } from '../../scene/items.js';
import { polyline } from '../../scene/path.js';
import { fixedPaint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { branchCaption, type Caption, commitCaption, tagCaption } from './captions.js';
import { CAPTION_OFFSET, layOutLanes, type Stop, type Track } from './lanes.js';
import { MARKS } from './marks.js';

const CORNER_RADIUS = 12;

/** From the frame in which the lanes are laid out to the picture's. */
const ORIENTATIONS: Readonly<Record<GitDiagram['direction'], (point: Point) => Point>> = {
  LR: (point) => point,
  RL: ({ x, y }) => ({ x: -x, y }),
  TB: ({ x, y }) => ({ x: y, y: x }),
  BT: ({ x, y }) => ({ x: y, y: -x }),
};

interface CommitStop extends Stop {
  readonly commit: GitCommit;
  readonly label: Caption;
  readonly tags: Caption;
}

interface CommitTrack extends Track {
  readonly from: CommitStop;
  readonly to: CommitStop;
}

function isVertical({ direction }: GitDiagram): boolean {
  return !isHorizontal(direction);
}

/** A caption's size in the frame of the lanes. */
function turned({ width, height }: Size, diagram: GitDiagram): Size {
  return isVertical(diagram) ? { width: height, height: width } : { width, height };
}

function connect(diagram: GitDiagram, theme: Theme): { stops: CommitStop[]; tracks: CommitTrack[] } {
  const lanes = new Map(diagram.branches.map(({ name }, lane) => [name, lane]));
  const stops = new Map<string | undefined, CommitStop>();
  const tracks: CommitTrack[] = [];
  diagram.commits.forEach((commit, index) => {
    const [parent, source] = [stops.get(commit.parent), stops.get(commit.source)];
    const label = commitCaption(commit, diagram, isVertical(diagram), theme);
    const tags = tagCaption(commit, diagram, isVertical(diagram), theme);
    const rank = diagram.parallel ? Math.max(parent?.rank ?? -1, source?.rank ?? -1) + 1 : index;
    const sides = { before: turned(tags, diagram), after: turned(label, diagram) };
    const stop = { commit, label, tags, rank, lane: lanes.get(commit.branch) ?? 0, ...sides };
    stops.set(commit.id, stop);
    if (parent) tracks.push({ from: parent, to: stop, kind: 'fork' });
    if (source) tracks.push({ from: source, to: stop, kind: 'join' });
  });
  // Where tracks share a stretch the shorter lies on top, so a lane keeps its own colour.
  const reach = ({ from, to }: Track): number => Math.abs(from.lane - to.lane);
  return { stops: [...stops.values()], tracks: tracks.sort((a, b) => reach(b) - reach(a)) };
}

function draw(diagram: GitDiagram, { theme }: DrawContext): Item[] {
  const { stops, tracks } = connect(diagram, theme);
  const names = diagram.branches.map((branch, lane) => branchCaption(branch, theme.hue(lane), theme));
  const depths = names.map((name) => (diagram.showBranches ? turned(name, diagram).height : 0));
  const layout = layOutLanes(stops, tracks, depths);
  const orient = ORIENTATIONS[diagram.direction];
  const orientBox = (x: number, y: number, { width, height }: Size): Box =>
    union([orient({ x, y }), orient({ x: x + width, y: y + height })]);

  const lanes = (diagram.showBranches ? names : []).map((name, lane) => {
    const [y, size] = [layout.laneY[lane] ?? 0, turned(name, diagram)];
    const guide = line(orient({ x: 0, y }), orient({ x: layout.length, y }), {
      stroke: theme.colors.groupBorder,
      dash: [3, 4],
    });
    return groupHook(diagram.branches[lane]?.name ?? '', [
      guide,
      ...name.draw(orientBox(-size.width, y - size.height / 2, size)),
    ]);
  });
  const edges = tracks.map((track) => {
    const { from, to, kind } = track;
    const isPick = kind === 'join' && to.commit.mark === 'cherry-pick';
    const stroke = theme.hue(kind === 'join' ? from.lane : to.lane).solid;
    const pen = isPick ? { stroke, strokeWidth: 1.5, dash: [4, 4] } : { stroke, strokeWidth: theme.stroke.thick };
    return edgeHook(from.commit.id, to.commit.id, [
      path(polyline(layout.routeOf(track).map(orient), CORNER_RADIUS), pen),
    ]);
  });
  const commits = stops.flatMap((stop) => {
    const { commit, before, after } = stop;
    const { x, y } = layout.placeOf(stop);
    const highlight = commit.mark === 'highlight' ? diagram.branches[stop.lane]?.highlightStyle?.fill : undefined;
    const paint = highlight ? fixedPaint(highlight) : theme.hue(stop.lane).solid;
    const items = [
      ...MARKS[commit.mark](orient({ x, y }), paint, theme.colors.background),
      ...stop.label.draw(orientBox(x - after.width / 2, y + CAPTION_OFFSET, after)),
    ];
    const tags = stop.tags.draw(orientBox(x - before.width / 2, y - CAPTION_OFFSET - before.height, before));
    return [nodeHook(commit.id, items, { tooltip: commit.tooltip }), ...tags];
  });
  return [...lanes, ...edges, ...commits];
}

function describe({ commits, branches }: GitDiagram): string {
  const branchOf = new Map(commits.map(({ id, branch }) => [id, branch]));
  const entries = commits.map(({ label, branch, mark, source, tags }) => {
    const origin = source === undefined ? '' : `from ${branchOf.get(source)}`;
    const action = mark === 'cherry-pick' ? 'Cherry-pick' : origin ? 'Merge' : 'Commit';
    const tagged = tags.length ? `tagged ${tags.map((tag) => labelText(tag)).join(', ')}` : '';
    return [action, labelText(label), origin, `on ${branch}`, tagged].filter(Boolean).join(' ');
  });
  return readOut(`${counted(commits.length, 'commit')} on ${counted(branches.length, 'branch', 'branches')}`, entries);
}

export const git: DiagramKind<GitDiagram> = { kind: 'git', draw, describe };
