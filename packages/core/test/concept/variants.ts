const LISTS = {
  pyramid: 'diagram: pyramid\nlevels:',
  inverted: 'diagram: pyramid\ninverted: true\nlevels:',
  cycle: 'diagram: cycle\nsteps:',
  funnel: 'diagram: funnel\nstages:',
  chevrons: 'diagram: chevrons\nsteps:',
  radial: 'diagram: radial\ncenter: CENTER\nitems:',
  target: 'diagram: target\ncenter: CENTER\nrings:',
  snake: 'diagram: snake\nsteps:',
  pillars: 'diagram: pillars\npillars:',
  cards: 'diagram: tablist\ncategories:',
  flat: 'diagram: tablist\nlayout: flat\ncategories:',
  stacked: 'diagram: tablist\nlayout: stacked\ncategories:',
};
const NESTED = ['pillars', 'cards', 'flat', 'stacked'];

export const TYPES = [...Object.keys(LISTS), 'matrix', 'tree', 'orgchart'];

export const WORDS = {
  short: ['Plan', 'Build', 'Measure', 'Learn', 'Share', 'Scale', 'Review'],
  long: [
    'Agree on the outcome with everyone who has a stake in it',
    'Internationalisation',
    'Replace the nightly batch with a stream of events',
    'Go',
  ],
  described: [
    'icon:builtin:cloud Discover: Find out what people do today, and what it costs them in time and money',
    'Decide',
    'icon:builtin:server Continuous delivery: Small steps',
  ],
  cjk: [
    '市場調査と顧客インタビュー：利用者の課題を明らかにし、優先順位を決める',
    '产品设计',
    '품질 보증: 출시 전에 모든 기능을 확인합니다',
  ],
};

/** A diagram of this type with `count` entries, whose texts are taken from `words` in turn. */
export function variant(type: string, count: number, words: readonly string[]): string {
  const word = (index: number) => words[index % words.length]!;
  const lines = (length: number, line: (index: number) => string) =>
    Array.from({ length }, (_, index) => line(index)).join('\n');
  const list = (length: number, from = 0) => lines(length, (index) => `  - ${word(from + index)}`);
  if (type === 'matrix') {
    const columns = count > 6 ? 4 : 2;
    const rows = Math.ceil(count / columns);
    return `diagram: matrix\nrows:\n${list(rows)}\ncolumns:\n${list(columns, 1)}\ncells:\n${list(count, 2)}`;
  }
  if (type === 'tree' || type === 'orgchart') {
    const indent = (index: number) => ' '.repeat(index === 0 ? 2 : index % 4 === 1 ? 4 : 6);
    return `diagram: tree\nstyle: ${type}\ntree:\n${lines(count, (index) => indent(index) + word(index))}`;
  }
  const nested = (index: number) =>
    `  - title: ${word(index)}\n    items:\n${list(2 + (index % 2), index + 1).replace(/^/gm, '    ')}`;
  const head = LISTS[type as keyof typeof LISTS].replace('CENTER', word(0));
  return `${head}\n${NESTED.includes(type) ? lines(count, nested) : list(count)}`;
}
