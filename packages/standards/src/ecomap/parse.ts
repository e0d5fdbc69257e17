import {
  didYouMean,
  type Language,
  type Outline,
  quoted,
  type Reporter,
  type Scanner,
  type Slice,
} from '@inkfence/core/extend';
import type { Family } from '../genogram/model.js';
import { readFamily } from '../genogram/parse.js';
import { blankPerson } from '../genogram/person.js';
import { readAttributes, readLineLabel } from '../syntax/attributes.js';
import { type Body, eachStatement, keywordLanguage } from '../syntax/language.js';
import { atEnd, lookUp, readId } from '../syntax/tokens.js';
import type { EcomapDiagram, Link, LinkKind, System } from './model.js';

const CENTER = /cent(?:er|re)[ \t]*:/iy;
const SIGN = /<?(?:- -|-\/-|~[=x]~|={1,3}|-{1,3}|~{1,3})>?/y;
/** Signs without their arrowheads. The short ones are written only with an arrowhead, as in `-->` and `<=>`. */
const KINDS: Readonly<Record<string, LinkKind>> = {
  '===': 'strong',
  '==': 'moderate',
  '=': 'moderate',
  '---': 'ordinary',
  '--': 'ordinary',
  '-': 'ordinary',
  '- -': 'tenuous',
  '~~~': 'stressful',
  '~~': 'stressful',
  '~': 'stressful',
  '~=~': 'strong-stressful',
  '~x~': 'conflictual',
  '-/-': 'broken',
};
const SIZES = { major: 'large', moderate: 'medium', minor: 'small' } as const;
const SIGN_HINT = 'Link with ===, ---, - -, ~~~ or -/-, and add < or > for a direction.';

function readSystem(scanner: Scanner, id: Slice): System {
  const attributes = readAttributes(scanner);
  const age = attributes.number('age', 0, 150);
  const importance = attributes.choice('importance', ['major', 'moderate', 'minor']);
  const system = {
    id: id.text,
    label: attributes.text('label') ?? blankPerson(id.text).label,
    category: attributes.text('category')?.toLowerCase(),
    note: [age === undefined ? '' : `age ${age}`, attributes.text('note')].filter(Boolean).join('\n') || undefined,
    size: attributes.choice('size', ['small', 'medium', 'large']) ?? (importance && SIZES[importance]),
    square: attributes.flag(['male', 'female']) === 'male',
  };
  attributes.finish();
  return system;
}

class EcomapReader {
  center: System | undefined;
  household: Family | undefined;
  readonly systems = new Map<string, System>();
  readonly links: Link[] = [];
  private readonly ends: Slice[] = [];
  private readonly declared = new Set<string>();

  constructor(private readonly report: Reporter) {}

  /** What is indented under the centre is its household. */
  read({ line, children }: Outline): void {
    const isCenter = /^cent(?:er|re)[ \t]*:/i.test(line.text);
    const statement = { line, children: isCenter ? [] : children };
    eachStatement([statement], this.report, (scanner) => this.readStatement(scanner));
    if (!isCenter || !children.length) return;
    this.household = readFamily(children, this.report);
    for (const { id } of this.household.people) this.report.recover(() => this.declare({ ...line, text: id }));
  }

  /** An id that is only linked to becomes a system, with a warning if it looks like a slip. */
  addLinkedSystems(): void {
    const known = [...this.declared];
    for (const id of this.ends) {
      if (this.declared.has(id.text)) continue;
      this.declare(id);
      this.systems.set(id.text, { id: id.text, label: blankPerson(id.text).label });
      // A short id is near to every other.
      const hint = id.text.length > 3 && this.systems.size < 100 ? didYouMean(id.text, known) : undefined;
      if (hint) this.report.warn('undeclared-system', `${quoted(id.text)} is drawn as a system of its own.`, id, hint);
    }
  }

  private declare(id: Slice): void {
    if (this.declared.has(id.text)) this.report.fail('duplicate', `The id ${quoted(id.text)} is used twice.`, id);
    this.declared.add(id.text);
    this.report.limit('nodes', this.declared.size, id);
  }

  private readStatement(scanner: Scanner): void {
    const keyword = scanner.eat(CENTER);
    if (keyword && this.center) this.report.fail('duplicate', 'An ecomap has only one center.', keyword);
    const id = readId(scanner, 'an id');
    if (!keyword && !atEnd(scanner) && !scanner.sees('[')) {
      this.readLink(scanner, id);
      return;
    }
    this.declare(id);
    if (keyword) this.center = readSystem(scanner, id);
    else this.systems.set(id.text, readSystem(scanner, id));
  }

  private readLink(scanner: Scanner, from: Slice): void {
    const { text: sign } = scanner.expect(SIGN, 'a link or a list in brackets', SIGN_HINT);
    const to = readId(scanner, 'the id at the other end');
    if (to.text === from.text) this.report.fail('syntax', 'A link needs two different ends.', to);
    const [back, forward] = [sign.startsWith('<'), sign.endsWith('>')];
    const flow = back ? (forward ? 'both' : 'back') : forward ? 'forward' : 'none';
    const kind = lookUp(KINDS, sign.replace(/[<>]/g, '')) ?? 'ordinary';
    this.report.limit('edges', this.links.length + 1, from);
    this.links.push({ from: from.text, to: to.text, kind, flow, label: readLineLabel(scanner) });
    this.ends.push(from, to);
  }
}

function readEcomap({ options, statements, report }: Body): EcomapDiagram {
  const key = options.choice('key', ['on', 'off']) !== 'off';
  const reader = new EcomapReader(report);
  for (const statement of statements) reader.read(statement);
  reader.addLinkedSystems();
  const { household, links } = reader;
  const hint = 'Add a line such as: center: client [label: "Client"].';
  const center = reader.center ?? report.fail('missing-center', 'An ecomap needs a center.', statements[0]?.line, hint);
  return { kind: 'ecomap', type: 'ecomap', center, household, systems: [...reader.systems.values()], links, key };
}

export const ecomapLanguage: Language = keywordLanguage('ecomap', readEcomap);
