import { didYouMean, quoted, type Reporter, type Slice } from '@inkfence/core/extend';
import type { Attributes } from '../syntax/attributes.js';
import type { Condition, Person, Region } from './model.js';

const SEXES = ['male', 'female', 'unknown', 'nonbinary', 'intersex', 'other'] as const;
const STATUSES = ['stillborn', 'miscarriage', 'abortion', 'pregnancy'] as const;
const TWINS = ['twin', 'twin-fraternal', 'twin-identical'] as const;
const YEARS = /^(\d{3,4})(?: ?[-–] ?(\d{3,4})?)?$/;
const MAX_CONDITIONS = 12;
const REGIONS: readonly Region[] = [
  'full',
  'half-left',
  'half-right',
  'half-top',
  'half-bottom',
  'quad-tl',
  'quad-tr',
  'quad-bl',
  'quad-br',
];

/** A person of whom only the id is known. */
export function blankPerson(id: string): Person {
  const label = id.replace(/(?:^|_)(\p{L}?)/gu, (_, letter: string) => ` ${letter.toUpperCase()}`).trim();
  return { id, label, sex: 'unknown', conditions: [] };
}

/** `asthma + drinking(half-bottom)`. */
function readConditions(written: Slice, report: Reporter): Condition[] {
  const parts = written.text.split('+').filter((part) => part.trim());
  if (parts.length > MAX_CONDITIONS) {
    report.fail('bad-value', `One symbol can show at most ${MAX_CONDITIONS} conditions.`, written);
  }
  return parts.map((part) => {
    const [name = '', ...details] = part.split(/[(),]/).map((word) => word.trim());
    const region = REGIONS.find((known) => details.includes(known));
    for (const detail of details.filter((word) => word && word !== region)) {
      const hint =
        didYouMean(detail, REGIONS) ??
        `A condition takes its colour from the theme, and one of: ${REGIONS.join(', ')}.`;
      report.warn('unused-attribute', `${quoted(detail)} has no effect here.`, written, hint);
    }
    return { name, region };
  });
}

/** Birth and death, as `1931, 2004`, as `1931-2004`, or under their keys. */
function readYears(attributes: Attributes, known: Person, report: Reporter): Pick<Person, 'born' | 'died'> {
  const first = attributes.take((text) => YEARS.test(text));
  const [, birth, death] = YEARS.exec(first?.text ?? '') ?? [];
  const last = death ?? attributes.take((text) => /^\d{3,4}$/.test(text))?.text;
  const born = attributes.number('born', 0, 9999) ?? (birth ? Number(birth) : known.born);
  const died = attributes.number('died', 0, 9999) ?? (last ? Number(last) : known.died);
  if (born !== undefined && died !== undefined && died < born) {
    const span = first ?? attributes.get('died') ?? attributes.get('born');
    report.fail('bad-value', `The year of death, ${died}, is before the year of birth, ${born}.`, span);
  }
  return { born, died };
}

/** What is known of a person, with what one more list in brackets says. */
export function describePerson(known: Person, attributes: Attributes, report: Reporter): Person {
  const sex = attributes.flag(SEXES) ?? known.sex;
  const years = readYears(attributes, known, report);
  const isDead = attributes.flag(['deceased']) !== undefined || years.died !== undefined;
  const twin = attributes.flag(TWINS);
  const conditions = attributes.get('conditions');
  const person: Person = {
    id: known.id,
    label: attributes.text('label') ?? known.label,
    sex: sex === 'male' || sex === 'female' ? sex : 'unknown',
    ...years,
    age: attributes.number('age', 0, 150) ?? known.age,
    status: attributes.flag(STATUSES) ?? known.status ?? (isDead ? 'deceased' : undefined),
    index: attributes.flag(['index']) ? true : known.index,
    descent: attributes.flag(['adopted', 'foster']) ?? known.descent,
    twin: twin ? (twin === 'twin-identical' ? 'identical' : 'fraternal') : known.twin,
    note: attributes.text('note') ?? known.note,
    conditions: conditions ? readConditions(conditions, report) : known.conditions,
  };
  attributes.finish();
  return person;
}
