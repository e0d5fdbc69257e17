import { afterAll, beforeEach, expect, test, vi } from 'vitest';

const elk = { failures: 0, calls: 0 };
vi.resetModules();
vi.doMock('../../src/layout/layered/elk-call.js', async (original) => {
  const { runElk } = await original<{ runElk(graph: object): void }>();
  return {
    runElk(graph: object) {
      if (++elk.calls <= elk.failures) throw new Error('java.lang.NullPointerException');
      runElk(graph);
    },
  };
});
const { render } = await import('../../src/index.js');

afterAll(() => {
  vi.doUnmock('../../src/layout/layered/elk-call.js');
  vi.resetModules();
});
beforeEach(() => void Object.assign(elk, { failures: 0, calls: 0 }));

const TANGLED = 'flowchart TB\nsubgraph g\na & b & c\nend\na & b & c --> x & y & z';
const edgesIn = (source: string) => render(source).svg.match(/data-from/g)?.length;

test('a tree does not need ELK, and a tangled graph calls it once', () => {
  render('flowchart TB\na --> b & c\nc --> d & e');
  expect(elk.calls).toBe(0);
  render(TANGLED);
  expect(elk.calls).toBe(1);
});

test('when ELK throws it is tried again with safer options', () => {
  elk.failures = 1;
  expect(edgesIn(TANGLED)).toBe(9);
  expect(elk.calls).toBe(2);
});

test('when ELK always throws the graph is still drawn', () => {
  elk.failures = Infinity;
  expect(edgesIn(TANGLED)).toBe(9);
});
