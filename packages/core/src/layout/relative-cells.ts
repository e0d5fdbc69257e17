import { BoxIndex } from './box-index.js';
import { type Box, largest, type Point, shift, total, union } from './geometry.js';
import { append } from './lists.js';

/** A wish that one item stand a step of at most one cell each way from another. */
export interface Relation {
  readonly from: string;
  readonly to: string;
  readonly step: Point;
  /** 0, 1 or 2. Wishes of a lower rank are met first. */
  readonly rank: number;
}

/** An item, or a group of them that must fill a rectangle which holds nothing else. */
export interface Cluster {
  readonly id: string;
  readonly members?: readonly Cluster[];
}

/** Items whose cells are settled among themselves. Its box starts at the origin. */
interface Piece {
  readonly box: Box;
  readonly cells: ReadonlyMap<string, Point>;
}

/** Where an item stood when groups were left out, and which connected set it was in. */
type Hints = ReadonlyMap<string, Point & { readonly island: number }>;

const RANKS = 3;
const MAX_NEIGHBOURS = 4;
/** Unconnected parts are packed in rows of at least this many cells. */
const SHORTEST_ROW = 4;
const ORIGIN = { x: 0, y: 0 };

function merge(parts: readonly (readonly [Piece, Point])[]): Piece {
  const bounds = union(parts.map(([{ box }, at]) => shift(box, at.x, at.y)));
  const cells = new Map<string, Point>();
  for (const [piece, at] of parts) {
    for (const [id, cell] of piece.cells) cells.set(id, shift(cell, at.x - bounds.x, at.y - bounds.y));
  }
  return { box: { ...bounds, ...ORIGIN }, cells };
}

function pack(pieces: readonly Piece[]): Piece {
  const area = total(pieces, ({ box }) => box.width * box.height);
  const rowLength = largest(pieces, ({ box }) => box.width, Math.max(SHORTEST_ROW, Math.ceil(Math.sqrt(area * 1.5))));
  let [x, y, bottom] = [0, 0, 0];
  return merge(
    pieces.map((piece) => {
      if (x + piece.box.width > rowLength) [x, y] = [0, bottom];
      const at = { x, y };
      x += piece.box.width;
      bottom = Math.max(bottom, y + piece.box.height);
      return [piece, at];
    }),
  );
}

/** Pieces that are placed against each other, one at a time. */
class Island {
  readonly placed = new Map<Piece, Point>();
  private readonly taken = new BoxIndex<Box>([], 4);
  /** How far the last search from each crowded spot went. */
  private readonly tried = new Map<string, number>();

  boxAt({ box }: Piece, at: Point): Box {
    return shift(box, at.x, at.y);
  }

  isFree(piece: Piece, at: Point): boolean {
    return !this.taken.within(this.boxAt(piece, at)).length;
  }

  /** Puts the piece at `wanted`, or at the nearest free spot to either side of it. */
  put(piece: Piece, wanted: Point, slide: 'x' | 'y'): void {
    const key = `${wanted.x} ${wanted.y} ${slide}`;
    const spot = (turn: number): Point => ({
      ...wanted,
      [slide]: wanted[slide] + (turn % 2 ? (turn + 1) / 2 : -turn / 2),
    });
    let turn = this.tried.get(key) ?? 0;
    while (!this.isFree(piece, spot(turn))) turn++;
    this.tried.set(key, turn);
    this.placed.set(piece, spot(turn));
    this.taken.add(this.boxAt(piece, spot(turn)));
  }
}

class Arranger {
  private readonly owners = new Map<string, Piece>();

  constructor(
    private readonly pieces: readonly Piece[],
    /** Every relation of each item, turned so that it starts from that item. */
    private readonly relations: ReadonlyMap<string, readonly Relation[]>,
    private readonly hints: Hints = new Map(),
  ) {
    for (const piece of pieces) for (const id of piece.cells.keys()) this.owners.set(id, piece);
  }

  /** One piece for each set that is joined, directly or by way of items outside. */
  islands(): Piece[] {
    const done = new Set<Piece>();
    const byHint = new Map<number | undefined, { island: Island; id: string }>();
    const islands: Island[] = [];
    for (const piece of this.pieces) {
      if (done.has(piece)) continue;
      const [[id, cell] = ['', ORIGIN]] = piece.cells;
      const hint = this.hints.get(id);
      const kin = hint && byHint.get(hint.island);
      const island = kin?.island ?? new Island();
      if (kin) {
        const [anchor, was] = [this.cellOf(kin.id, island) ?? ORIGIN, this.hints.get(kin.id) ?? ORIGIN];
        island.put(piece, shift(anchor, hint.x - was.x - cell.x, hint.y - was.y - cell.y), 'y');
      } else {
        island.put(piece, ORIGIN, 'y');
        islands.push(island);
        byHint.set(hint?.island, { island, id });
      }
      this.spread(piece, island, done);
    }
    return islands.map(({ placed }) => merge([...placed]));
  }

  private cellOf(id: string, { placed }: Island): Point | undefined {
    const owner = this.owners.get(id);
    const [at, cell] = [owner && placed.get(owner), owner?.cells.get(id)];
    return at && cell && shift(cell, at.x, at.y);
  }

  private relationsOf({ cells }: Piece): Relation[] {
    return [...cells.keys()].flatMap((id) => this.relations.get(id) ?? []).filter(({ to }) => !cells.has(to));
  }

  private spread(first: Piece, island: Island, done: Set<Piece>): void {
    const queues = Array.from({ length: RANKS }, () => ({ waiting: [] as Relation[], next: 0 }));
    const enter = (piece: Piece): void => {
      done.add(piece);
      for (const relation of this.relationsOf(piece)) queues[relation.rank]?.waiting.push(relation);
    };
    const take = (): Relation | undefined => {
      const queue = queues.find(({ waiting, next }) => next < waiting.length);
      return queue?.waiting[queue.next++];
    };
    enter(first);
    for (let relation = take(); relation; relation = take()) {
      const piece = this.owners.get(relation.to);
      if (!piece || done.has(piece)) continue;
      const wanted = this.spotFor(piece, relation, island);
      island.put(piece, relation.rank ? this.bestSpot(piece, wanted, island) : wanted, relation.step.x ? 'y' : 'x');
      enter(piece);
    }
  }

  /** Where the piece meets one relation: a step from the placed item, and on until it is clear of that item's piece. */
  private spotFor(piece: Piece, { from, to, step }: Relation, island: Island): Point {
    const [anchor, cell, owner] = [
      this.cellOf(from, island) ?? ORIGIN,
      piece.cells.get(to) ?? ORIGIN,
      this.owners.get(from) ?? piece,
    ];
    const spot = shift(anchor, step.x - cell.x, step.y - cell.y);
    const other = island.boxAt(owner, island.placed.get(owner) ?? ORIGIN);
    const exits = (['x', 'y'] as const).flatMap((axis) => {
      const extent = axis === 'x' ? 'width' : 'height';
      const clear = step[axis] > 0 ? other[axis] + other[extent] : other[axis] - piece.box[extent];
      const push = Math.max(0, (clear - spot[axis]) * step[axis]);
      return step[axis] ? [{ push, at: { ...spot, [axis]: spot[axis] + push * step[axis] } }] : [];
    });
    const { at = spot, push = 0 } = exits.sort((a, b) => a.push - b.push)[0] ?? {};
    if (!push || exits.length > 1) return at;
    // A straight line would run into an item between the two, so the piece steps aside.
    const isBlocked = hasItemBeyond(owner, from, step) || hasItemBeyond(piece, to, { x: -step.x, y: -step.y });
    return isBlocked ? shift(at, Math.abs(step.y), Math.abs(step.x)) : at;
  }

  /** With several neighbours placed, the free spot that leaves most of them in the right direction. */
  private bestSpot(piece: Piece, wanted: Point, island: Island): Point {
    const known = this.relationsOf(piece).filter(({ to }) => this.cellOf(to, island));
    const wishes = known.slice(0, MAX_NEIGHBOURS).map(reversed);
    const spots = [wanted, ...wishes.map((wish) => this.spotFor(piece, wish, island))];
    const misses = (at: Point): number =>
      total(wishes, ({ from, to, step }) => {
        const [anchor, cell] = [this.cellOf(from, island) ?? ORIGIN, piece.cells.get(to) ?? ORIGIN];
        const miss = (axis: 'x' | 'y'): number =>
          Math.sign(at[axis] + cell[axis] - anchor[axis]) === step[axis] ? 0 : 1 + 2 * Math.abs(step[axis]);
        return miss('x') + miss('y');
      });
    const mixed = spots.flatMap(({ x }) => spots.map(({ y }) => ({ x, y })));
    const better = mixed.filter((at) => misses(at) < misses(wanted) && island.isFree(piece, at));
    return better.sort((a, b) => misses(a) - misses(b))[0] ?? wanted;
  }
}

function hasItemBeyond({ cells }: Piece, id: string, step: Point): boolean {
  const own = cells.get(id) ?? ORIGIN;
  for (const { x, y } of cells.values()) {
    if (Math.sign(x - own.x) === step.x && Math.sign(y - own.y) === step.y) return true;
  }
  return false;
}

function reversed({ from, to, step, rank }: Relation): Relation {
  return { from: to, to: from, step: { x: -step.x || 0, y: -step.y || 0 }, rank };
}

function single(id: string): Piece {
  return { box: { ...ORIGIN, width: 1, height: 1 }, cells: new Map([[id, ORIGIN]]) };
}

function itemsOf({ id, members }: Cluster): string[] {
  return members?.length ? members.flatMap(itemsOf) : [id];
}

/**
 * Gives every item, and every empty group, a cell of its own, so that as many relations as possible
 * hold. The same input always gives the same cells.
 */
export function placeRelatively(clusters: readonly Cluster[], wishes: readonly Relation[]): ReadonlyMap<string, Point> {
  const relations = new Map<string, Relation[]>();
  for (const relation of wishes.flatMap((wish) => [wish, reversed(wish)])) {
    append(relations, relation.from, relation);
  }
  const loose = new Arranger(clusters.flatMap(itemsOf).map(single), relations).islands();
  const hints: Hints = new Map(
    loose.flatMap(({ cells }, island) => [...cells].map(([id, cell]) => [id, { ...cell, island }] as const)),
  );
  const arrange = (members: readonly Cluster[]): Piece => {
    const pieces = members.map(({ id, members: inner }) => (inner?.length ? arrange(inner) : single(id)));
    return pack(new Arranger(pieces, relations, hints).islands());
  };
  return arrange(clusters).cells;
}
