import { measure } from './measure.js';

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index + 1)).join('\n');
}

/** Each makes a diagram of `count` items, and is measured at 200 and at 2,000. */
const GROWING: Readonly<Record<string, (count: number) => string>> = {
  'nodes of a tree': (count) =>
    `flowchart TB\n${lines(count - 1, (at) => `n${Math.floor((at - 1) / 3)} --> n${at}[Step ${at}]`)}`,
  'nodes of a tangled graph': (count) =>
    `flowchart TB\n${lines(count - 1, (at) => `n${Math.max(0, at - 5 - (at % 4))} & n${Math.max(0, at - 9 - (at % 3))} --> n${at}`)}`,
  messages: (count) => `sequenceDiagram\n${lines(count, (at) => `p${at % 7}->>p${(at * 3) % 5}: Message ${at}`)}`,
  tasks: (count) =>
    `gantt\nStart :t0, 2030-01-01, 1d\n${lines(count - 1, (at) => `Task ${at} :t${at}, after t${at - 1}, 1d`)}`,
};

/** What ten times the items cost, as multiples of time and of peak memory. `page` is one page's diagrams. */
export function scalingRows(page: readonly string[]): string[][] {
  const ratio = (large: number, small: number): string => `×${(large / small).toFixed(1)}`;
  const rows = Object.entries(GROWING).map(([name, make]) => {
    // The small diagram is drawn ten times in a pass, so that both sizes are equally warm.
    const small = measure({ task: 'warm', engine: 'inkfence', sources: Array.from({ length: 10 }, () => make(200)) });
    const large = measure({ task: 'warm', engine: 'inkfence', sources: [make(2000)] });
    return [
      `200 → 2,000 ${name}`,
      ratio(large.milliseconds ?? 0, (small.milliseconds ?? 0) / 10),
      ratio(large.peakMegabytes, small.peakMegabytes),
    ];
  });
  const site = (pages: number): ReturnType<typeof measure> =>
    measure({
      task: 'site',
      engine: 'inkfence',
      perPage: page.length,
      sources: Array.from({ length: pages }, () => page).flat(),
    });
  const [few, many] = [site(50), site(500)];
  return [...rows, ['50 → 500 pages', ratio(many.seconds, few.seconds), ratio(many.peakMegabytes, few.peakMegabytes)]];
}
