import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import { centerOf, grow, overlaps, union } from '../../src/layout/geometry.js';
import type { GitDiagram } from '../../src/model/git.js';
import { labelText } from '../../src/model/label.js';
import { findings } from '../support/findings.js';
import { boxOf, hookOf, hooks, routeOf, sceneOf, textFaults, texts } from '../support/scene.js';

const HISTORY = 'commit id:"a"\nbranch dev\ncommit id:"b"\nswitch main\ncommit id:"c"\nmerge dev id:"m"';
const model = (body: string) => parse(`gitGraph\n${body}`) as GitDiagram;
const place = (source: string, id: string) => centerOf(boxOf(hookOf(sceneOf(source), id)));

test('commits know their branch, their parent and what they took in', () => {
  const { commits } = model(`${HISTORY}\ncheckout dev\ncherry-pick id:"m" parent:"b"`);
  expect(commits.map(({ id, branch, parent, source, mark }) => [id, branch, parent, source, mark])).toEqual([
    ['a', 'main', undefined, undefined, 'normal'],
    ['b', 'dev', 'a', undefined, 'normal'],
    ['c', 'main', 'a', undefined, 'normal'],
    ['m', 'main', 'c', 'b', 'merge'],
    ['4', 'dev', 'b', 'm', 'cherry-pick'],
  ]);
  expect(labelText(commits[4]!.tags[0])).toBe('cherry-pick: m parent: b');
});

test('attributes come in any order, and a message stands in for an id', () => {
  const { commits } = model(`commit tag: 'v1' type: REVERSE tag:"v2" id: "say \\"hi\\""\ncommit "Fix it"`);
  expect(commits.map(({ label }) => labelText(label))).toEqual(['say "hi"', 'Fix it']);
  expect(commits[0]!.tags.map((tag) => labelText(tag))).toEqual(['v1', 'v2']);
  expect(commits[0]!.mark).toBe('reverse');
});

test('two commits with one id are both drawn', () => {
  const { commits } = model('commit id:"x"\ncommit id:"x"\ncommit');
  expect(commits.map(({ id, parent }) => [id, parent])).toEqual([
    ['x', undefined],
    ['x-1', 'x'],
    ['2', 'x-1'],
  ]);
});

test('branches without an order come before those with one', () => {
  const source =
    '%%{init: {gitGraph: {mainBranchOrder: 2}}}%%\ngitGraph\nbranch z order: 3\nbranch "y y"\nbranch __proto__ order: 1';
  expect((parse(source) as GitDiagram).branches.map(({ name }) => name)).toEqual(['y y', '__proto__', 'main', 'z']);
});

test.each([
  ['LR:', 1, 0],
  ['TB:', 0, 1],
  ['BT:', 0, -1],
])('time runs %s', (direction, dx, dy) => {
  const [a, c] = ['a', 'c'].map((id) => place(`gitGraph ${direction}\n${HISTORY}`, id));
  expect([Math.sign(c!.x - a!.x), Math.sign(c!.y - a!.y)]).toEqual([dx, dy]);
});

test('parallel commits stand abreast', () => {
  const source = `gitGraph\n${HISTORY}`;
  const parallel = `%%{init: {gitGraph: {parallelCommits: true}}}%%\n${source}`;
  expect(place(source, 'c').x).toBeGreaterThan(place(source, 'b').x);
  expect(place(parallel, 'c').x).toBe(place(parallel, 'b').x);
});

test('names and labels can be hidden', () => {
  const scene = sceneOf(`%%{init: {gitGraph: {showBranches: false, showCommitLabel: false}}}%%\ngitGraph\n${HISTORY}`);
  expect(texts(scene.items)).toEqual([]);
  expect(hooks(scene, 'node')).toHaveLength(4);
});

test.each([
  ['comit', 'error syntax 2:1'],
  ['commit type: BOLD', 'error syntax 2:14'],
  ['commit tga: "x"', 'error syntax 2:8'],
  ['commit id: "x', 'error syntax 2:12'],
  ['checkout dev', 'error unknown-id 2:10'],
  ['branch main', 'error duplicate-id 2:8'],
  ['commit\nmerge main', 'error bad-merge 3:7'],
  ['commit\nbranch dev\nmerge main', 'warning bad-merge 4:7'],
  ['cherry-pick id:"x"', 'error unknown-id 2:17'],
  ['commit id:"x"\ncherry-pick id:"x"', 'error bad-cherry-pick 3:17'],
  [`${HISTORY}\ncheckout dev\ncherry-pick id:"m" parent:"a"`, 'error bad-cherry-pick 9:28'],
])('%j gives %s', (body, finding) => {
  expect(findings(`gitGraph\n${body}`)).toEqual([finding]);
});

test('too many commits are refused', () => {
  expect(findings(`gitGraph${'\ncommit'.repeat(2001)}`)).toEqual(['error limit 2001:1']);
});

test('in any history, no line crosses a text or a commit that it does not join', () => {
  const step = fc.record({ action: fc.nat(5), pick: fc.nat(20), words: fc.nat(4), tagged: fc.boolean() });
  const history = fc.array(step, { maxLength: 24 });
  const property = fc.property(
    history,
    fc.constantFrom('LR', 'TB', 'BT'),
    fc.boolean(),
    (steps, direction, parallel) => {
      let source = `%%{init: {gitGraph: {parallelCommits: ${parallel}}}}%%\ngitGraph ${direction}:\ncommit`;
      const [branches, ids] = [['main'], [] as string[]];
      steps.forEach(({ action, pick, words, tagged }, index) => {
        const [id, branch] = [`c${index}${' word'.repeat(words)}`, branches[pick % branches.length]];
        const commit = `commit id:"${id}"${tagged ? ' tag:"release"' : ''}`;
        const picked = `cherry-pick id:"${ids[pick % ids.length]}"`;
        const line = [commit, commit, `branch b${index}`, `checkout ${branch}`, `merge ${branch}`, picked][action];
        if (check(`${source}\n${line}`).length) return;
        source += `\n${line}`;
        if (action < 2) ids.push(id);
        if (action === 2) branches.push(`b${index}`);
      });
      const scene = sceneOf(source);
      expect(textFaults(scene)).toEqual([]);
      for (const edge of hooks(scene, 'edge')) {
        const ends = Object.values(edge.hook!);
        const others = hooks(scene, 'node').filter(({ hook }) => hook?.role === 'node' && !ends.includes(hook.id));
        const obstacles = [...texts(scene.items).map(({ box }) => box), ...others.map(boxOf)];
        const route = routeOf(edge);
        const pieces = route.slice(1).map((point, index) => grow(union([route[index]!, point]), 1));
        expect(pieces.filter((piece) => obstacles.some((box) => overlaps(piece, box)))).toEqual([]);
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 25 });
});
