import { describe, expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import { labelText } from '../../src/model/label.js';
import type { Widget, WireframeDiagram } from '../../src/model/wireframe.js';

const options = { language: 'wireframe' };
const screenOf = (source: string) => (parse(source, options) as WireframeDiagram).screen;
const first = (source: string) => screenOf(source).children[0];

/** A widget in short: `card(text:Hello, button:OK)`. */
function sketch(widget: Widget): string {
  if (widget.kind === 'container') return `${widget.role}(${widget.children.map(sketch).join(', ')})`;
  if (widget.kind === 'table') return `table(${widget.rows.map((row) => row.map(sketch).join(', ')).join(' / ')})`;
  if (widget.kind === 'tabs')
    return `tabs(${widget.tabs.map((tab) => labelText(tab.label) + (tab.active ? '*' : ''))})`;
  return 'label' in widget
    ? `${widget.kind}${'on' in widget && widget.on ? '*' : ''}:${labelText(widget.label)}`
    : widget.kind;
}
const read = (source: string) => screenOf(source).children.map(sketch).join(', ');

describe('lines', () => {
  test.each([
    ['[ Save ](#save)', 'button:Save'],
    ['[OK] [Cancel]', 'line(button:OK, button:Cancel)'],
    ['[ text: ******** ]', 'input:********'],
    ['[ text: items[0] ]', 'input:items[0]'],
    ['[X] Agree', 'checkbox*:Agree'],
    ['Plan: (x) Monthly ( ) Yearly', 'line(text:Plan:, radio*:Monthly, radio:Yearly)'],
    ['[on] Wi-Fi [off] Bluetooth', 'line(toggle*:Wi-Fi, toggle:Bluetooth)'],
    ['(( New )) 3 messages', 'line(badge:New, text:3 messages)'],
    ['| One |[ Two ]| Three |', 'tabs(One,Two*,Three)'],
    ['***', 'divider'],
    ['Solve f(x) for (x) in items[0]', 'text:Solve f(x) for (x) in items[0]'],
    ['Read [the terms](/terms) and `[ this ]`', 'text:Read the terms and [ this ]'],
    ['\\[ Not a button \\]', 'text:[ Not a button ]'],
    ['A <!-- note\nmore --> B', 'text:A, text:B'],
    ['[ IMG: Map (Europe) ]', 'image:Map (Europe)'],
  ])('%j is %s', (source, expected) => {
    expect(read(source)).toBe(expected);
    expect(check(source, options)).toEqual([]);
  });

  test('controls keep their details', () => {
    expect(first('[ Go ](/next)')).toMatchObject({ action: '/next' });
    expect(first('[ Go ]')).toMatchObject({ action: undefined });
    expect(first('[v] Size {S, M}')).toMatchObject({
      kind: 'dropdown',
      label: [{ text: 'Size' }],
      options: ['S', 'M'],
    });
    expect(first('[ IMG: Me (Round, Large) ]')).toMatchObject({ label: [{ text: 'Me' }], round: true, size: 'large' });
    expect(first('### Title')).toMatchObject({ level: 3 });
  });

  test('short lines stay apart, and a wrapped paragraph is joined', () => {
    const long = 'word '.repeat(13).trim();
    expect(read('One\nTwo')).toBe('text:One, text:Two');
    expect(read(`${long}\nend\n\n${long}\n\nNext`)).toBe(`text:${long} end, text:${long}, text:Next`);
  });

  test('code keeps its indentation, blank lines and look-alike syntax', () => {
    expect(first('  ```\n  if a:\n    <!-- b -->\n\n  --- END ---\n  ```')).toEqual({
      kind: 'code',
      text: 'if a:\n  <!-- b -->\n\n--- END ---',
    });
  });

  test('a table has alignments, controls, escaped pipes and ragged rows', () => {
    const source = '| A | B |\n|:-:|--:|\n| a \\| b |[ Go ]|\n| (( c )) |';
    expect(read(source)).toBe('table(text:A, text:B / text:a | b, button:Go / badge:c, text:)');
    expect(first(source)).toMatchObject({ headed: true, aligns: ['center', 'end'] });
  });
});

describe('blocks', () => {
  test('END closes blocks whatever the indentation', () => {
    expect(read('::: CARD: T :::\n  A\n=== row ===\nB\n--- END ---\n--- END ---\nC')).toBe(
      'card(text:A, row(text:B)), text:C',
    );
  });

  test('without END lines, indentation nests', () => {
    const source = '=== ROW ===\n  ::: CARD :::\n    A\n  ::: CARD :::\n    B\nC';
    expect(read(source)).toBe('row(card(text:A), card(text:B)), text:C');
    expect(check(source, options)).toEqual([]);
  });

  test('lists nest, count and hold blocks', () => {
    expect(read('- A\n  - B\n- ::: CARD :::\n  C\n  --- END ---\nD')).toBe(
      'list(item(text:A, list(item(text:B))), item(card(text:C))), text:D',
    );
    expect(first('3. A\n3. B')).toMatchObject({ children: [{ title: [{ text: '3.' }] }, { title: [{ text: '4.' }] }] });
  });

  test('hints go to their block, list or next widget, and the widest breakpoint wins', () => {
    expect(screenOf('> @lg layout: row\n> @sm layout: stacked, gap: compact\nA').arrangement).toEqual({
      flow: 'row',
      gap: 'compact',
    });
    expect(screenOf('A\n> align right\nB').children.map(({ align }) => align)).toEqual([undefined, 'end']);
    expect(screenOf('A\n> layout: grid-2\n- B').children[1]).toMatchObject({
      arrangement: { flow: 'grid', columns: 2 },
    });
  });

  test('the header line names the window, and either it or a block reveals the language', () => {
    expect(parse('wireframe: Inbox\nHello')).toMatchObject({ type: 'wireframe', name: [{ text: 'Inbox' }] });
    expect(parse('# Inbox\n::: CARD :::\nHello\n--- END ---').type).toBe('wireframe');
  });
});

describe('faults', () => {
  test.each([
    ['A\n::: CARD :::\nB', { code: 'unclosed-block', line: 2, severity: 'warning' }],
    ['A\n--- END ---', { code: 'stray-end', line: 2 }],
    ['::: CRAD :::\n--- END ---', { code: 'unknown-block', column: 5, hint: 'Did you mean "CARD"?' }],
    ['A\n[ text: oops', { code: 'unclosed-bracket', line: 2 }],
    ['A\n> make it pop', { code: 'no-effect', line: 2 }],
    ['wireframe', { code: 'empty', severity: 'error' }],
  ])('%j is reported', (source, diagnostic) => {
    expect(check(source, options)).toMatchObject([diagnostic]);
  });

  test.each([
    ['nesting', '::: CARD :::\n'.repeat(100)],
    ['lines', 'A\n'.repeat(3000)],
    ['controls on a line', '[ a ] '.repeat(3000)],
    ['cells', `${'|a'.repeat(100)}\n${'|a\n'.repeat(100)}`],
  ])('too many %s are refused', (_name, source) => {
    expect(check(source, options)).toMatchObject([{ code: 'limit' }]);
  });
});
