import { type Language, type Outline, quoted, type Reporter, Scanner, type Slice } from '@inkfence/core/extend';
import { Attributes, readLineLabel, readList, readValue } from '../syntax/attributes.js';
import { type Body, keywordLanguage } from '../syntax/language.js';
import { atEnd, endStatement, readString } from '../syntax/tokens.js';
import type { Arrow, Moment, Signal, SignalGroup, TimingDiagram } from './model.js';
import { readWave } from './wave.js';

/** A colon inside brackets is part of the name, as in `ADDR[7:0]`. */
const NAME = /(?:\[[^[\]]{0,40}\]|[^:"])+/y;
const ARROW_AHEAD = /\p{L}[ \t]*(?:<[-~]>|[-~]>|[-~])[ \t]*\p{L}(?=\s|$)(?![ \t]*:)/uy;
const GROUP_AHEAD = /\[[^\]]*\](?![ \t]*:)/y;
const HSCALE = [0.25, 16] as const;

class TimingReader {
  readonly signals: Signal[] = [];
  readonly groups: SignalGroup[] = [];
  hscale: number | undefined;
  private readonly moments = new Map<string, Moment>();
  private readonly arrows: { from: Slice; to: Slice; sign: string; label?: string }[] = [];
  private cycles = 0;
  private spaced = false;

  constructor(private readonly report: Reporter) {}

  /** A group holds the lines indented under it or, if there are none, those up to the next group or spacer. */
  readBlock(statements: readonly Outline[], depth: number): void {
    let open: { name: Slice; first: number } | undefined;
    const close = (): void => {
      if (open) this.addGroup(open.name, open.first, depth);
      open = undefined;
    };
    for (const { line, children } of statements) {
      const scanner = new Scanner(line, this.report);
      const isGroup = scanner.sees(GROUP_AHEAD);
      if (isGroup || scanner.sees('---')) close();
      this.report.recover(() => {
        if (isGroup) open = { name: this.readGroupName(scanner), first: this.signals.length };
        else this.readStatement(scanner);
        endStatement(scanner);
      });
      this.readBlock(children, open ? depth + 1 : depth);
      if (isGroup && children.length) close();
    }
    close();
  }

  resolveArrows(): Arrow[] {
    const momentOf = (name: Slice): Moment | undefined => {
      const moment = this.moments.get(name.text);
      const hint = 'Mark a moment after a wave, as in: node: ..a.';
      if (!moment) this.report.error('unknown-node', `No signal has a node ${quoted(name.text)}.`, name, hint);
      return moment;
    };
    return this.arrows.flatMap(({ sign, label, ...ends }) => {
      const [from, to] = [momentOf(ends.from), momentOf(ends.to)];
      const heads = sign.startsWith('<') ? 'both' : sign.endsWith('>') ? 'end' : 'none';
      return from && to ? [{ from, to, heads, curved: sign.includes('~'), label }] : [];
    });
  }

  private readGroupName(scanner: Scanner): Slice {
    scanner.take(1);
    const name = readString(scanner) ?? scanner.expect(/[^\]]+/y, 'the name of a group');
    scanner.expect(']', '"]"');
    this.spaced = true;
    return name;
  }

  private addGroup(name: Slice, first: number, depth: number): void {
    const last = this.signals.length - 1;
    this.spaced = true;
    if (last >= first) this.groups.push({ name: name.text.trim(), first, last, depth });
    else this.report.warn('empty-group', `The group ${quoted(name.text)} has no signals.`, name);
  }

  private readStatement(scanner: Scanner): void {
    if (scanner.eat(/-{3,}/y)) this.spaced = true;
    else if (scanner.sees(ARROW_AHEAD)) this.readArrow(scanner);
    else if (scanner.sees(/hscale:/iy)) this.readScale(scanner);
    else this.readSignal(scanner);
  }

  private readScale(scanner: Scanner): void {
    const clauses = this.readClauses(scanner, []);
    this.hscale = clauses.number('hscale', ...HSCALE);
    clauses.finish();
  }

  private readArrow(scanner: Scanner): void {
    const from = scanner.expect(/\p{L}/uy, 'a node');
    const sign = scanner.expect(/[\s<>~-]+/y, 'an arrow').text.trim();
    const to = scanner.expect(/\p{L}/uy, 'a node');
    this.report.limit('edges', this.arrows.length + 1, from);
    this.arrows.push({ from, to, sign, label: readLineLabel(scanner) });
  }

  /** `key: value` pairs up to the end of the line. The values of `data` are put into the list given. */
  private readClauses(scanner: Scanner, data: Slice[]): Attributes {
    const clauses = new Attributes(this.report);
    while (!atEnd(scanner)) {
      const key = scanner.expect(/[a-z]+:/iy, '"data:", "period:", "phase:" or "node:"');
      scanner.skipSpaces();
      if (key.text.toLowerCase() !== 'data:') {
        clauses.set(key, readString(scanner) ?? scanner.expect(/[^\s,]+/y, 'a value'));
      } else if (scanner.sees('[')) {
        readList(scanner, () => data.push(readValue(scanner)));
      } else {
        scanner.expected('a list in brackets', 'Write it as: data: ["A", "B"].');
      }
      scanner.eat(',');
    }
    return clauses;
  }

  private readSignal(scanner: Scanner): void {
    const name = readString(scanner) ?? scanner.expect(NAME, 'the name of a signal');
    scanner.skipSpaces();
    scanner.expect(':', '":" and a wave after the name', 'A signal looks like: CLK: p....');
    const string = readString(scanner);
    const wave = string ? { ...string, start: string.start + 1 } : scanner.expect(/[^\s,]+/y, 'a wave');
    scanner.eat(',');
    const data: Slice[] = [];
    const clauses = this.readClauses(scanner, data);
    const period = clauses.number('period', 0.125, 64) ?? 1;
    const phase = clauses.number('phase', -64, 64) ?? 0;
    const nodes = clauses.get('node');
    clauses.finish();

    this.cycles += Math.max(wave.text.length, nodes?.text.length ?? 0) * Math.max(1, period);
    this.report.limit('nodes', this.signals.length + 1, name);
    this.report.limit('edges', this.cycles, wave);
    const states = readWave(wave, { data, period, phase }, this.report);
    if (nodes) this.markMoments(nodes, period, phase);
    this.signals.push({ name: name.text.trim(), ...states, period, spaced: this.spaced && this.signals.length > 0 });
    this.spaced = false;
  }

  private markMoments(nodes: Slice, period: number, phase: number): void {
    for (const [index, name] of [...nodes.text].entries()) {
      if (name === '.') continue;
      if (this.moments.has(name)) this.report.fail('duplicate', `The node ${quoted(name)} is marked twice.`, nodes);
      this.moments.set(name, { signal: this.signals.length, time: index * period - phase });
    }
  }
}

function readTiming({ options, statements, report }: Body): TimingDiagram {
  const hscale = options.number('hscale', ...HSCALE);
  const tick = options.number('tick', -1e9, 1e9);
  const reader = new TimingReader(report);
  reader.readBlock(statements, 0);
  const { signals, groups } = reader;
  if (!signals.length && !report.hasErrors) report.fail('empty', 'This timing diagram has no signals.');
  const arrows = report.hasErrors ? [] : reader.resolveArrows();
  return { kind: 'timing', type: 'timing', signals, groups, arrows, hscale: reader.hscale ?? hscale ?? 1, tick };
}

export const timingLanguage: Language = keywordLanguage('timing', readTiming);
