import { describe, expect, it } from 'vitest';
import { check, parse } from '../../src/index.js';
import { labelText } from '../../src/model/label.js';
import type { SequenceDiagram, SequenceStep } from '../../src/model/sequence.js';

const source = (...lines: string[]) => ['sequenceDiagram', ...lines].join('\n');
const read = (...lines: string[]) => parse(source(...lines)) as SequenceDiagram;
const messages = (...lines: string[]) => read(...lines).steps.filter((step) => step.kind === 'message');
const texts = (...lines: string[]) => messages(...lines).map(({ label }) => labelText(label, '|'));

function outline(steps: readonly SequenceStep[]): unknown[] {
  return steps.map((step) => {
    if (step.kind === 'message') return `${step.from}>${step.to}`;
    if (step.kind === 'note') return `note ${step.placement} ${step.participants}: ${labelText(step.label, '|')}`;
    if (step.kind === 'highlight') return { [`rect ${step.style?.fill}`]: outline(step.steps) };
    if (step.kind !== 'fragment') return `${step.kind} ${step.participant}`;
    return Object.fromEntries(
      step.sections.map((part) => [`${part.operator} ${labelText(part.label)}`, outline(part.steps)]),
    );
  });
}

describe('arrows', () => {
  it.each([
    ['->', 'none', 'none'],
    ['->>', 'none', 'arrow'],
    ['<<->>', 'arrow', 'arrow'],
    ['-x', 'none', 'cross'],
    ['-)', 'none', 'open-arrow'],
    ['-|\\', 'none', 'half-left'],
    ['-|/', 'none', 'half-right'],
    ['-\\\\', 'none', 'open-half-left'],
    ['-//', 'none', 'open-half-right'],
    ['/|-', 'half-left', 'none'],
    ['\\|-', 'half-right', 'none'],
    ['//-', 'open-half-left', 'none'],
    ['\\\\-', 'open-half-right', 'none'],
  ])('reads %s, solid and dashed', (arrow, fromHead, toHead) => {
    const ends = { from: 'A', to: 'B', fromHead, toHead };
    expect(messages(`A${arrow}B: x`, `A ${arrow.replace('-', '--')} B: x`)).toMatchObject([
      { ...ends, line: 'solid' },
      { ...ends, line: 'dashed' },
    ]);
  });

  it('reads central connections at either end', () => {
    const found = messages('A->>()B: x', 'A()->>B: x').map((step) => [
      step.from,
      step.fromCentral,
      step.to,
      step.toCentral,
    ]);
    expect(found).toEqual([
      ['A', undefined, 'B', true],
      ['A', true, 'B', undefined],
    ]);
  });

  it('allows hyphens, spaces, brackets, keywords and any script in names', () => {
    const { steps } = read('aws-xray->>Old (v1): x', 'Loop ->> 利用者: x', 'endpoint-x__proto__: x');
    expect(outline(steps)).toEqual(['aws-xray>Old (v1)', 'Loop>利用者', 'endpoint>__proto__']);
  });
});

describe('text', () => {
  it('keeps colons, quotes, hashes and arrows, and decodes entities', () => {
    expect(texts('A->>B: "a": b->>c, issue #7 #9829; &lt;<br/>next')).toEqual(['"a": b->>c, issue #7 ♥ <|next']);
  });

  it('splits at a semicolon only when a statement follows', () => {
    expect(texts('A->>B: one; B->>A: two; really;')).toEqual(['one', 'two; really']);
  });

  it('reads wrap prefixes, comments and empty labels', () => {
    expect(messages('A->>B:wrap: a', '# aside', 'A->>B:nowrap: b').map(({ wrap }) => wrap)).toEqual([true, false]);
    expect(texts('A->>B:', 'A->>B: #32;', 'A->>B: #f', 'A->>B: #general')).toEqual(['', '', '', '#general']);
  });

  it('continues a note on a more deeply indented line', () => {
    const { steps } = read('opt x', 'Note left of A: one', '  two', '  end;', 'note OVER B, A: both');
    expect(outline(steps)).toEqual([{ 'opt x': ['note left A: one|two'] }, 'note over B,A: both']);
  });
});

describe('participants', () => {
  it('orders them by first mention, and lets "as" win over an inline alias', () => {
    const { participants } = read(
      'actor U as End user',
      'participant D@{ "type": "database", "alias": "Inner" } as Outer',
      'X->>U: hi',
      'participant Q@{ type: queue, alias: "Jobs" }',
      "participant X as Edge @{ icon: 'mdi:web' }",
    );
    expect(participants.map((p) => [p.id, labelText(p.label), p.figure ?? p.shape ?? p.icon?.name])).toEqual([
      ['U', 'End user', 'actor'],
      ['D', 'Outer', 'cylinder'],
      ['X', 'Edge', 'mdi:web'],
      ['Q', 'Jobs', 'horizontal-cylinder'],
    ]);
  });

  it.each([
    ['Aqua Front end', '#00ffff', 'Front end'],
    ['rgba(0, 0, 255, 0.2)', '#0000ff33', ''],
    ['transparent Aqua', '#00000000', 'Aqua'],
    ['Back end', undefined, 'Back end'],
  ])('reads "box %s"', (header, fill, title) => {
    const { groups, participants } = read(`box ${header}`, 'participant A', 'end', 'participant B');
    expect(groups.map((group) => [group.style?.fill, labelText(group.label)])).toEqual([[fill, title]]);
    expect(participants.map(({ parent }) => parent)).toEqual([groups[0]?.id, undefined]);
  });

  it('lists links under the name, and leaves out an unsafe target', () => {
    const lines = ['link A: Docs @ https://example.com/a@b', 'links A: {"Bad": "javascript:alert(1)"}'];
    expect(read(...lines).participants[0]?.detail).toEqual([
      { kind: 'text', text: 'Docs', href: 'https://example.com/a@b' },
      { kind: 'break' },
      { kind: 'text', text: 'Bad' },
    ]);
    expect(check(source(...lines))).toMatchObject([{ code: 'unsafe-link', line: 3 }]);
  });

  it('ties create and destroy to their messages', () => {
    const { steps } = read('create actor B', 'A->>B: new', 'destroy B', 'A->>C: other', 'B->>A: bye');
    expect(outline(steps)).toEqual(['A>B', 'A>C', 'B>A', 'destroy B']);
    expect(steps[0]).toMatchObject({ creates: true });
  });
});

describe('steps', () => {
  it('activates the receiver with + and deactivates the sender with -', () => {
    expect(outline(read('A->>+B: x', 'B-->>-A: y').steps)).toEqual(['A>B', 'activate B', 'B>A', 'deactivate B']);
  });

  it('nests blocks and their sections', () => {
    const { steps } = read(
      'alt a; par p; A->>B: x; and q; rect rgb(255,0,0); B->>A: x; end; end',
      'else b; critical c; option d; break e; end; end; end # done',
    );
    expect(outline(steps)).toEqual([
      {
        'alt a': [{ 'par p': ['A>B'], 'and q': [{ 'rect #ff0000': ['B>A'] }] }],
        'else b': [{ 'critical c': [], 'option d': [{ 'break e': [] }] }],
      },
    ]);
  });

  it('numbers messages from a start by a step, and counts on while off', () => {
    const send = 'A->>B: x';
    const found = messages('autonumber 1.1 0.1', send, send, 'autonumber off', send, 'autonumber', send);
    expect(found.map(({ number }) => number)).toEqual(['1.1', '1.2', undefined, '1.4']);
  });

  it('follows the configuration', () => {
    const init =
      '%%{init: {sequence: {mirrorActors: false, showSequenceNumbers: true, hideUnusedParticipants: true, messageFontSize: 20}}}%%';
    const text = `${init}\n%%{wrap}%%\n${source('participant Idle', 'A->>B: x')}`;
    expect(parse(text)).toMatchObject({
      mirror: false,
      participants: [{ id: 'A' }, { id: 'B' }],
      steps: [{ number: '1', wrap: true, style: { fontSize: 20 } }],
    });
    expect(check(text)).toEqual([]);
  });
});

describe('diagnostics', () => {
  it.each([
    [['  loop x', 'A->>B: y'], 2, 3, /"loop" is never closed/],
    [['A->>B: y', 'end'], 3, 1, /no block to close/],
    [['loop x', ' else y', 'end'], 3, 2, /inside "alt"/],
    [['A->>: y'], 2, 5, /name of a participant/],
    [['A->>B hello'], 2, 5, /Expected ":"/],
    [['A->>>B: y'], 2, 1, /not an arrow/],
    [['Note under A: y'], 2, 6, /"left of"/],
    [['autonumber ten'], 2, 12, /a first number/],
    [['A->>B: x', 'create participant B'], 3, 20, /already taken part/],
    [['box One', 'participant A', 'end', 'box Two', 'participant A', 'end'], 6, 13, /another box/],
  ])('places the error in %j', (lines, line, column, message) => {
    expect(check(source(...lines))).toMatchObject([
      { severity: 'error', line, column, message: expect.stringMatching(message) },
    ]);
  });

  it('suggests a keyword or a type', () => {
    expect(check(source('particpant A'))[0]?.hint).toContain('"participant"');
    expect(check(source('participant A@{type: databse}'))[0]?.hint).toContain('"database"');
  });

  it('warns of a deactivation that ends nothing', () => {
    expect(check(source('A->>-B: x'))).toMatchObject([{ severity: 'warning', line: 2, column: 5 }]);
  });

  it('refuses nesting past the limit', () => {
    expect(check(source('loop x\n'.repeat(100)))).toMatchObject([{ code: 'limit' }]);
  });
});
