import {
  didYouMean,
  type Language,
  type Outline,
  quoted,
  type Reporter,
  Scanner,
  type Slice,
} from '@inkfence/core/extend';
import { readAttributes, readLineLabel } from '../syntax/attributes.js';
import { type Body, keywordLanguage } from '../syntax/language.js';
import { atEnd, endStatement, failUnknown, lookUp, readId } from '../syntax/tokens.js';
import type { Family, GenogramDiagram, Person, Tie, Union, UnionKind } from './model.js';
import { blankPerson, describePerson } from './person.js';
import { isDirected, TIES, type TieKind } from './ties.js';

const UNIONS: Readonly<Record<string, UnionKind>> = {
  '--': 'married',
  '-x-': 'divorced',
  '-/-': 'separated',
  '~': 'cohabiting',
  '-o-': 'engaged',
  '==': 'consanguineous',
};
const UNION_SIGN = /-[xo/]-|--|==|~/iy;
const TIE_SIGN = /<?-[a-z]+(?:-[a-z]+)?->?/iy;
const SIGN_HINT = 'Join a couple with --, -x-, -/- or ~, or write a tie such as -close-.';

type OpenUnion = Union & { readonly children: string[] };

class FamilyReader {
  private readonly people = new Map<string, Person>();
  private readonly unions = new Map<string, OpenUnion>();
  private readonly parentsOf = new Map<string, OpenUnion>();
  private readonly ties: { tie: Tie; ends: Slice[] }[] = [];
  /** People who are so far only named in a couple, which is how a misspelt id looks. */
  private readonly undescribed = new Map<string, Slice>();
  private readonly described = new Set<string>();

  constructor(private readonly report: Reporter) {}

  /** `parents` gives the union whose children these statements are, making it on first use. */
  readBlock(statements: readonly Outline[], parents?: () => OpenUnion): void {
    for (const { line, children } of statements) {
      let union: (() => OpenUnion) | undefined;
      this.report.recover(() => {
        const scanner = new Scanner(line, this.report);
        union = this.readStatement(scanner, parents) ?? parents;
        endStatement(scanner);
      });
      this.readBlock(children, union);
    }
  }

  finish(): Family {
    for (const id of this.ties.flatMap(({ ends }) => ends)) {
      if (this.people.has(id.text) || this.report.hasErrors) continue;
      const hint = didYouMean(id.text, this.people.keys());
      this.report.error('unknown-person', `Nobody has the id ${quoted(id.text)}.`, id, hint);
    }
    for (const id of [...this.undescribed.values()].slice(0, 100)) {
      const hint = didYouMean(id.text, this.described) ?? `Add what is known, as in: ${id.text} [female, 1970].`;
      this.report.warn(
        'undescribed-person',
        `${quoted(id.text)} is described nowhere, and is drawn as a diamond.`,
        id,
        hint,
      );
    }
    const ties = this.ties.map(({ tie }) => tie);
    return { people: [...this.people.values()], unions: [...this.unions.values()], ties };
  }

  private readStatement(scanner: Scanner, parents?: () => OpenUnion): (() => OpenUnion) | undefined {
    const first = readId(scanner, 'the id of a person');
    scanner.skipSpaces();
    if (!scanner.sees(UNION_SIGN) && scanner.sees(TIE_SIGN)) return void this.readTie(scanner, first);
    this.readPerson(scanner, first, parents !== undefined);
    if (parents) this.addChild(first, parents());
    if (atEnd(scanner)) {
      this.markDescribed(first);
      return () => this.unionOf([first]);
    }
    const kind = lookUp(UNIONS, scanner.expect(UNION_SIGN, 'a couple sign or the end of the line', SIGN_HINT).text);
    const second = readId(scanner, 'the id of a partner');
    if (second.text === first.text) this.report.fail('syntax', 'A couple needs two different people.', second);
    this.readPerson(scanner, second, false);
    const union = this.unionOf([first, second], { kind, label: readLineLabel(scanner) });
    return () => union;
  }

  private readPerson(scanner: Scanner, id: Slice, isChild: boolean): void {
    const known = this.people.get(id.text);
    if (!known) this.report.limit('nodes', this.people.size + 1, id);
    scanner.skipSpaces();
    if (scanner.sees('[') || isChild) this.markDescribed(id);
    else if (!known) this.undescribed.set(id.text, id);
    this.people.set(id.text, describePerson(known ?? blankPerson(id.text), readAttributes(scanner), this.report));
  }

  private markDescribed({ text }: Slice): void {
    this.described.add(text);
    this.undescribed.delete(text);
  }

  /** A couple written twice is one couple, in the state that was written last. */
  private unionOf(ids: readonly Slice[], { kind, label }: Pick<Union, 'kind' | 'label'> = {}): OpenUnion {
    const partners = ids.map(({ text }) => text);
    const key = partners.toSorted().join(' ');
    const span = { start: ids[0]?.start ?? 0, end: ids.at(-1)?.end ?? 0 };
    const union = this.unions.get(key) ?? { partners, children: [], span };
    this.unions.set(
      key,
      Object.assign(union, { kind, label: union.label && label ? `${union.label}, ${label}` : (label ?? union.label) }),
    );
    this.report.limit('edges', this.unions.size + this.ties.length, span);
    return union;
  }

  private addChild(id: Slice, union: OpenUnion): void {
    const earlier = this.parentsOf.get(id.text);
    if (earlier === union) return;
    if (earlier) {
      const message = `${quoted(id.text)} is already a child of ${earlier.partners.map(quoted).join(' and ')}.`;
      this.report.fail('duplicate', message, id, 'A person is drawn under one set of parents.');
    }
    this.parentsOf.set(id.text, union);
    union.children.push(id.text);
  }

  private readTie(scanner: Scanner, from: Slice): void {
    const sign = scanner.expect(TIE_SIGN, 'a tie');
    const word = sign.text.replace(/^<?-|->?$/g, '').toLowerCase();
    if (!lookUp(TIES, word)) failUnknown(this.report, 'tie', { ...sign, text: word }, Object.keys(TIES));
    const kind = word as TieKind;
    const to = readId(scanner, 'the id of a person');
    if (to.text === from.text) this.report.fail('syntax', 'A tie needs two different people.', to);
    const [back, forward] = [sign.text.startsWith('<'), sign.text.endsWith('>')];
    const flow = back ? (forward ? 'both' : 'back') : forward || isDirected(kind) ? 'forward' : 'none';
    this.report.limit('edges', this.unions.size + this.ties.length + 1, sign);
    const tie: Tie = { from: from.text, to: to.text, kind, flow, label: readLineLabel(scanner) };
    this.ties.push({ tie, ends: [from, to] });
  }
}

/** People, couples and ties: the body of a genogram, or the household in the middle of an ecomap. */
export function readFamily(statements: readonly Outline[], report: Reporter): Family {
  const reader = new FamilyReader(report);
  reader.readBlock(statements);
  return reader.finish();
}

function readGenogram({ options, statements, report }: Body): GenogramDiagram {
  const key = options.choice('key', ['on', 'off']) !== 'off';
  return { kind: 'genogram', type: 'genogram', key, ...readFamily(statements, report) };
}

export const genogramLanguage: Language = keywordLanguage('genogram', readGenogram);
