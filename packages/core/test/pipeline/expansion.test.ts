import { expect, test } from 'vitest';
import { check, render } from '../../src/index.js';

const many = (count: number, write: (index: number) => string) => Array.from({ length: count }, (_, at) => write(at));
const LONG = 'c'.repeat(40_000);
const ids = many(200, (index) => `a${index}`);

test.each([
  ['a class on many nodes', `flowchart TD\n${ids.join('\n')}\nclass ${ids} ${LONG}`],
  ['the id of a parent of many', `mindmap\n ${LONG}[root]\n  ${ids.join('\n  ')}`],
  ['a branch of many commits', `gitGraph\ncommit\nbranch ${LONG}${'\ncommit'.repeat(200)}`],
])('long text that is repeated is refused: %s', (_name, source) => {
  expect(check(source)).toMatchObject([{ code: 'limit', message: expect.stringContaining('Repeated labels') }]);
});

test('a long name is drawn whole, and cut where it is read out for each message', () => {
  const { svg } = render(`sequenceDiagram\nparticipant A as ${'word '.repeat(400)}last${'\nA->>B: x'.repeat(50)}`);
  const [description = '', picture] = svg.split('</desc>');
  expect(description.length).toBeLessThan(20_000);
  expect(picture).toContain('last');
});
