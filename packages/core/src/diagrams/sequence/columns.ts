import type { Lifeline } from './lifeline.js';

/** Clear room between something beside a lifeline and the next lifeline. */
const CLEARANCE = 14;

interface Need {
  readonly first: number;
  readonly last: number;
  readonly distance: number;
}

/** Collects how far apart lifelines must be, and then spaces them no further than that. */
export class Columns {
  private readonly needs: Need[] = [];
  private readonly reaches = new Map<Lifeline, { left: number; right: number }>();

  constructor(readonly lifelines: readonly Lifeline[]) {}

  /** Asks for at least `distance` between two lifelines. */
  separate(a: Lifeline, b: Lifeline | undefined, distance: number): void {
    if (!b || a === b) return;
    this.needs.push({ first: Math.min(a.index, b.index), last: Math.max(a.index, b.index), distance });
  }

  /** Asks for room on one side of a lifeline, clear of its neighbour. */
  reserve(lifeline: Lifeline, side: 'left' | 'right', width: number): void {
    this.separate(lifeline, this.beside(lifeline, side), width + CLEARANCE);
    const reach = this.reachOf(lifeline);
    this.reaches.set(lifeline, { ...reach, [side]: Math.max(reach[side], width) });
  }

  /** The most that has been reserved on each side. */
  reachOf(lifeline: Lifeline): { left: number; right: number } {
    return this.reaches.get(lifeline) ?? { left: 0, right: 0 };
  }

  /** Once they are spaced: the room on one side of a lifeline. At the edge of a box, only what was reserved. */
  roomBeside(lifeline: Lifeline, side: 'left' | 'right'): number {
    const next = this.beside(lifeline, side);
    const isOpen = next && next.plate.participant.parent === lifeline.plate.participant.parent;
    return isOpen ? Math.abs(next.x - lifeline.x) - CLEARANCE : this.reachOf(lifeline)[side];
  }

  beside({ index }: Lifeline, side: 'left' | 'right'): Lifeline | undefined {
    return this.lifelines[side === 'left' ? index - 1 : index + 1];
  }

  /** Sets every lifeline's `x`. Near pairs are served first, as their room also counts for the far ones. */
  solve(): void {
    const gaps = this.lifelines.map(() => 0);
    for (const { first, last, distance } of this.needs.sort((a, b) => a.last - a.first - (b.last - b.first))) {
      let lack = distance;
      for (let index = first; index < last && lack > 0; index++) lack -= gaps[index] ?? 0;
      if (lack <= 0) continue;
      for (let index = first; index < last; index++) gaps[index] = (gaps[index] ?? 0) + lack / (last - first);
    }
    let x = 0;
    for (const lifeline of this.lifelines) {
      lifeline.x = x;
      x += Math.ceil(gaps[lifeline.index] ?? 0);
    }
  }
}
