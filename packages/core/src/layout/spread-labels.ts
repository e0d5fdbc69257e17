/**
 * Moves labels along one axis, as little as it can, until none meets the next. They must be in order
 * of `center`. Gives the new centres; none starts before `min`.
 */
export function spreadLabels(
  labels: readonly { readonly center: number; readonly length: number }[],
  gap = 0,
  min: number = Number.NEGATIVE_INFINITY,
): number[] {
  // Labels that touch move as one run, which stands at the mean of the starts that its members want.
  const runs: { count: number; length: number; wanted: number }[] = [];
  const startOf = (run: { count: number; wanted: number }): number => Math.max(min, run.wanted / run.count);
  for (const { center, length } of labels) {
    let run = { count: 1, length: length + gap, wanted: center - length / 2 };
    for (let last = runs.at(-1); last && startOf(last) + last.length > startOf(run); last = runs.at(-1)) {
      const wanted = last.wanted + run.wanted - run.count * last.length;
      run = { count: last.count + run.count, length: last.length + run.length, wanted };
      runs.pop();
    }
    runs.push(run);
  }
  const centers: number[] = [];
  for (const run of runs) {
    let at = startOf(run);
    for (const { length } of labels.slice(centers.length, centers.length + run.count)) {
      centers.push(at + length / 2);
      at += length + gap;
    }
  }
  return centers;
}
