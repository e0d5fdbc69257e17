/** A level line, by its left and right ends. */
export interface Stretch {
  readonly left: number;
  readonly right: number;
}

/** A track for each stretch, from 0, so that those on one track stay apart. The shortest takes the first track. */
export function assignTracks<Entry extends Stretch>(stretches: readonly Entry[], gap: number): Map<Entry, number> {
  const tracks = new Map<Entry, number>();
  const rightEnds: number[] = [];
  for (const stretch of stretches.toSorted((a, b) => a.right - b.right || b.left - a.left)) {
    const free = rightEnds.findIndex((end) => end + gap <= stretch.left);
    const track = free < 0 ? rightEnds.length : free;
    rightEnds[track] = stretch.right;
    tracks.set(stretch, track);
  }
  return tracks;
}
