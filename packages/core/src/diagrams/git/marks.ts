import { type Point, squareAround } from '../../layout/geometry.js';
import type { GitCommit } from '../../model/git.js';
import { circle, type Item, path, rect } from '../../scene/items.js';
import { PathBuilder } from '../../scene/path.js';
import type { Paint } from '../../theme/paint.js';

type Mark = (center: Point, paint: Paint, ground: Paint) => Item[];

const RADIUS = 7;

function ring(center: Point, paint: Paint, ground: Paint, radius = RADIUS + 1): Item {
  return circle(center, radius, { fill: ground, stroke: paint, strokeWidth: 2 });
}

/** How each kind of commit is drawn. */
export const MARKS: Readonly<Record<GitCommit['mark'], Mark>> = {
  normal: (center, paint) => [circle(center, RADIUS, { fill: paint })],
  merge: (center, paint, ground) => [ring(center, paint, ground), circle(center, 3.5, { fill: paint })],
  highlight: (center, paint, ground) => [
    rect(squareAround(center, 18), { fill: ground, stroke: paint, strokeWidth: 2 }, 4),
    rect(squareAround(center, 10), { fill: paint }, 1.5),
  ],
  reverse: ({ x, y }, paint, ground) => {
    const cross = new PathBuilder()
      .move(x - 3.5, y - 3.5)
      .line(x + 3.5, y + 3.5)
      .move(x + 3.5, y - 3.5)
      .line(x - 3.5, y + 3.5);
    return [
      circle({ x, y }, RADIUS + 2, { fill: paint }),
      path(cross.steps, { stroke: ground, strokeWidth: 2, round: true }),
    ];
  },
  'cherry-pick': ({ x, y }, paint, ground) => [
    ring({ x, y }, paint, ground, RADIUS + 2.5),
    path(
      new PathBuilder()
        .move(x - 3, y + 2)
        .line(x + 1, y - 5)
        .line(x + 3, y + 2).steps,
      { stroke: paint, round: true },
    ),
    ...[-3, 3].map((offset) => circle({ x: x + offset, y: y + 2.25 }, 2.4, { fill: paint })),
  ],
};
