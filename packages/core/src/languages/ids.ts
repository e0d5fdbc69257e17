/** `wanted`, or the first of `wanted-2`, `wanted-3`… that is free. */
export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let count = 2; isTaken(id); count++) id = `${wanted}-${count}`;
  return id;
}

/** Gives out ids as `freeId` does, and remembers them, so that many things of one name cost no more than others. */
export class UniqueIds {
  /** Each id given out, with the highest number that has been put after it. */
  private readonly uses = new Map<string, number>();

  get size(): number {
    return this.uses.size;
  }

  get all(): ReadonlySet<string> {
    return new Set(this.uses.keys());
  }

  claim(wanted: string): string {
    let count = this.uses.get(wanted) ?? 1;
    let id = wanted;
    while (this.uses.has(id)) id = this.numbered(wanted, ++count);
    this.uses.set(id, 1).set(wanted, count);
    return id;
  }

  protected numbered(wanted: string, count: number): string {
    return `${wanted}-${count}`;
  }
}
