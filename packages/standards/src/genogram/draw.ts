import {
  boundsOf,
  counted,
  type DiagramKind,
  type DrawContext,
  edgeHook,
  type Item,
  largest,
  nodeHook,
  type Paint,
  path,
  polyline,
  readOut,
  rect,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import { type Body, Field } from '../marks/field.js';
import { type KeyEntry, withKey } from '../marks/key.js';
import { drawTieBetween, tieKey } from '../marks/tie.js';
import { assignTracks } from '../marks/tracks.js';
import { type Bond, type Chain, linkFamily, type Seat, yearsOf } from './kin.js';
import { coupleStretch, descentPen, drawChildren, drawCouple, drawCoupleLine, siblingStretch } from './lines.js';
import type { Family, GenogramDiagram, Person } from './model.js';
import { arrangeRows } from './rows.js';
import { drawSymbol } from './symbols.js';
import { TIES } from './ties.js';

const NAME_GAP = 4;
const TRACK_GAP = 12;
/** From the line of siblings down to their symbols; ties between them need more. */
const CHILD_DROP = { plain: 26, tied: 44 };

/** A family, drawn. */
export interface FamilyPicture {
  readonly items: readonly Item[];
  readonly key: readonly KeyEntry[];
  /** Each person's symbol, by id. */
  readonly bodies: ReadonlyMap<string, Body>;
  readonly field: Field;
}

interface Heights {
  /** The middle of each person's symbol, and the top of their name. */
  readonly places: Map<Seat, { y: number; top: number }>;
  readonly levels: Map<Bond, { couple: number; siblings: number }>;
}

const textHeight = ({ name, details }: Seat): number => name.height + details.height;

/** Each row takes its symbols, their names, the lines of its couples, and then the lines of their children. */
function stackRows(rows: readonly Chain[][], childDrop: number): Heights {
  const heights: Heights = { places: new Map(), levels: new Map() };
  let top = 0;
  for (const row of rows) {
    const seats = row.flatMap((chain) => chain.seats);
    const bonds = row.flatMap((chain) => chain.bonds);
    const y = top + largest(seats, ({ radius }) => radius);
    const namesTop = 2 * y - top + NAME_GAP;
    for (const seat of seats) heights.places.set(seat, { y, top: namesTop });

    const couples = bonds.filter(({ union }) => union.kind).map((bond) => ({ bond, ...coupleStretch(bond) }));
    const broods = bonds.filter(({ children }) => children.length).map((bond) => ({ bond, ...siblingStretch(bond) }));
    const [coupleTracks, broodTracks] = [assignTracks(couples, 1), assignTracks(broods, TRACK_GAP)];
    const pitch = 16 + largest(bonds, ({ label }) => label.height);
    const namesEnd = namesTop + largest(seats, textHeight);
    const coupleLevels = new Map([...coupleTracks].map(([{ bond }, track]) => [bond, namesEnd + (track + 1) * pitch]));
    const couplesEnd = largest(coupleLevels.values(), (level) => level, namesEnd);
    const broodLevels = new Map(
      [...broodTracks].map(([{ bond }, track]) => [bond, couplesEnd + 22 + track * TRACK_GAP]),
    );
    for (const bond of bonds) {
      heights.levels.set(bond, { couple: coupleLevels.get(bond) ?? 0, siblings: broodLevels.get(bond) ?? 0 });
    }
    top = largest(broodLevels.values(), (level) => level, couplesEnd) + childDrop;
  }
  return heights;
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Explains every line but those of a marriage and a birth, and every fill. */
function familyKey({ people, unions, ties }: Family, fills: ReadonlyMap<string, Paint>, theme: Theme): KeyEntry[] {
  const ends = [0, 40].map((x) => ({ x, y: 0 }));
  const kinds = new Set(unions.flatMap(({ kind }) => (kind && kind !== 'married' ? [kind] : [])));
  const descents = new Set(people.flatMap(({ descent }) => descent ?? []));
  const upright = polyline([-8, 8].map((y) => ({ x: 0, y })));
  const swatch = { x: 0, y: -6, width: 12, height: 12 };
  const styles = ties.map(({ kind }) => TIES[kind]);
  return [
    ...[...kinds].map((kind) => ({
      sample: drawCoupleLine(kind, ends, { x: 20, y: 0 }, theme),
      meaning: capitalised(kind),
    })),
    ...[...descents].map((kind) => ({ sample: [path(upright, descentPen(kind, theme))], meaning: capitalised(kind) })),
    ...tieKey(styles, theme),
    ...[...fills].map(([name, fill]) => ({ sample: [rect(swatch, { fill }, 2)], meaning: capitalised(name) })),
  ];
}

/** Draws people with one generation in each row, the lines of their families, and their ties. */
export function drawFamily(family: Family, { theme, report }: DrawContext): FamilyPicture {
  const chains = linkFamily(family, theme, report);
  const { places, levels } = stackRows(arrangeRows(chains), family.ties.length ? CHILD_DROP.tied : CHILD_DROP.plain);
  const foot = (seat: Seat): number => (places.get(seat)?.top ?? 0) + textHeight(seat) + 2;
  const head = (seat: Seat): number => (places.get(seat)?.y ?? 0) - seat.radius;
  const conditions = new Set(family.people.flatMap((person) => person.conditions.map(({ name }) => name)));
  const fills = new Map([...conditions].map((name, index) => [name, theme.hue(index + 1).border]));
  const fillOf = (name: string): Paint => fills.get(name) ?? theme.colors.muted;
  const field = new Field();
  const bodies = new Map<string, Body>();

  const people = [...places].map(([{ person, name, details, x, radius }, { y, top }]) => {
    const body = { x, y, radius, square: person.sex === 'male' };

    const words = [
      textAt(name, { x, y: top }, theme.colors.text, 'center', 'top'),
      textAt(details, { x, y: top + name.height }, theme.colors.muted, 'center', 'top'),
    ];
    bodies.set(person.id, body);
    field.addBody(body);
    for (const text of words) field.addBox(text.box);
    return nodeHook(person.id, [...drawSymbol(person, { x, y }, fillOf, theme), ...words]);
  });
  const lines = [...levels].flatMap(([bond, level]) => {
    const all = { ...level, foot, head };
    for (const child of bond.children) field.addLine({ x: child.x, y: level.siblings }, { x: child.x, y: head(child) });
    const couple = drawCouple(bond, all, theme);
    const words = couple.flatMap((edge) => (edge.kind === 'group' ? edge.items.slice(1) : []));
    field.addBox(boundsOf(words));
    return [...couple, ...drawChildren(bond, all, theme)];
  });
  const ties = family.ties.flatMap(({ from, to, kind, ...rest }) => {
    const [first, second] = [bodies.get(from), bodies.get(to)];
    if (!first || !second) return [];
    return edgeHook(from, to, drawTieBetween([first, second], { style: TIES[kind], ...rest }, field, theme));
  });
  return { items: [...lines, ...ties, ...people], key: familyKey(family, fills, theme), bodies, field };
}

export function describeFamily({ people, unions, ties }: Family): string[] {
  const labels = new Map(people.map(({ id, label }) => [id, label]));
  const names = (ids: readonly string[]): string => ids.map((id) => labels.get(id)).join(' and ');
  const facts = (person: Person): (string | undefined)[] => [
    person.label,
    person.sex === 'unknown' ? undefined : person.sex,
    yearsOf(person),
    person.status,
    person.descent,
    person.index ? 'the index person' : undefined,
    ...person.conditions.map(({ name }) => name),
  ];
  return [
    ...people.map((person) => facts(person).filter(Boolean).join(', ')),
    ...unions.map(({ partners, kind, children }) =>
      [names(partners), kind, children.length && `with ${names(children)}`].filter(Boolean).join(', '),
    ),
    ...ties.map(({ from, to, kind }) => `${names([from, to])}: ${TIES[kind].meaning.toLowerCase()}`),
  ];
}

function draw(diagram: GenogramDiagram, context: DrawContext): Item[] {
  const { items, key } = drawFamily(diagram, context);
  return withKey(items, diagram.key ? key : [], context.theme);
}

function describe(diagram: GenogramDiagram): string {
  return readOut(`A genogram of ${counted(diagram.people.length, 'person', 'people')}`, describeFamily(diagram));
}

export const genogramKind: DiagramKind<GenogramDiagram> = { kind: 'genogram', draw, describe };
