import { group } from 'd3-array';
import type { NamedHue } from '../../../model/hue.js';
import type { Participant, ParticipantGroup } from '../../../model/sequence.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, unquote } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { takeColor } from '../colors.js';
import { Metadata, takeMetadata } from '../metadata.js';
import type { DgmoReader, Element } from '../reader.js';
import { inferRole, ROLES, type Role, roleNamed } from '../roles.js';
import type { TagValue } from '../tags.js';
import { cut, Ids } from '../text.js';

const DASHED = { dash: [4, 3] };

const LOOKS: Readonly<Record<Role, Partial<Participant>>> = {
  actor: { figure: 'actor' },
  database: { shape: 'cylinder' },
  cache: { shape: 'cylinder', style: DASHED },
  queue: { shape: 'horizontal-cylinder' },
  networking: { shape: 'hexagon' },
  frontend: { shape: 'browser' },
  service: { shape: 'rounded' },
  external: { style: DASHED },
};

interface Team {
  readonly group: ParticipantGroup;
  readonly tag?: TagValue;
}

interface Member {
  readonly id: string;
  label: Slice;
  role?: Role;
  hue?: NamedHue;
  position?: number;
  team?: Team;
  readonly metadata: Metadata;
  /** The tags of the messages that it receives. */
  readonly received: Set<TagValue>;
}

/** The participants and their groups. */
export class Cast {
  private readonly members = new Map<string, Member>();
  /** In the order of their first messages. */
  private readonly speakers = new Set<Member>();
  private readonly teams: Team[] = [];
  private readonly groupIds = new Ids();

  constructor(private readonly reader: DgmoReader) {}

  get groups(): ParticipantGroup[] {
    return this.teams.map(({ group }) => group);
  }

  has(id: string): boolean {
    return this.members.has(id);
  }

  /** The id of one end of a message. */
  mention(written: Slice, received?: TagValue): string {
    const member = this.memberFor(written);
    this.speakers.add(member);
    if (received) member.received.add(received);
    return member.id;
  }

  /** `Name is a TYPE aka "Label" position N | metadata`, of which only the name is needed. */
  declare(line: Slice, team?: Team): void {
    const { head, metadata } = takeMetadata(line);
    const [unplaced, position] = cut(head, / position (?=-?\d+$)/);
    const [unnamed, label] = cut(unplaced, ' aka ');
    const [name, type] = cut(unnamed, / is an? /);
    const member = this.memberFor(name);
    for (const field of metadata.takeRest()) member.metadata.add(field);
    if (position) member.position = Number(position.text);
    member.label = label ?? member.label;
    member.team = team ?? member.team;
    if (!type) return;
    member.role = roleNamed(type.text.toLowerCase());
    if (member.role) return;
    const hint = didYouMean(type.text, ROLES) ?? `The types are ${ROLES.join(', ')}.`;
    this.reader.report.warn('unknown-shape', `${quoted(type.text)} is not a type of participant.`, type, hint);
  }

  declareGroup({ name, hue, metadata }: Element, lines: readonly Slice[]): void {
    const { reader } = this;
    const tag = reader.tags.take(metadata);
    reader.ignoreCollapsed(metadata);
    const group = {
      id: this.groupIds.claim(name.text),
      label: reader.label(name),
      hue: hue ?? (tag && reader.tags.hueOf(tag)),
      tooltip: reader.tooltip(metadata),
    };
    const team = { group, tag };
    this.teams.push(team);
    reader.each(lines, (line) => {
      if (/[-~]>/.test(line.text)) reader.report.fail('syntax', 'A group holds only participants.', line);
      this.declare(line, team);
    });
  }

  participants(): Participant[] {
    const { reader } = this;
    return this.inOrder().map(({ id, label, role, hue, team, metadata, received }) => {
      const agreed = received.size === 1 ? [...received][0] : undefined;
      const own = reader.tags.take(metadata);
      return {
        id,
        label: reader.label(label),
        ...(role && LOOKS[role]),
        hue: hue ?? reader.tags.hueOf(own, team?.tag, agreed),
        parent: team?.group.id,
        tooltip: reader.tooltip(metadata),
      };
    });
  }

  private memberFor(written: Slice): Member {
    const { name, hue } = takeColor(written, this.reader.report);
    const id = unquote(name).text;
    if (!id) this.reader.report.fail('syntax', 'Expected the name of a participant.', written);
    const member = this.members.get(id) ?? {
      id,
      label: name,
      role: inferRole(id),
      metadata: new Metadata(),
      received: new Set(),
    };
    member.hue = hue ?? member.hue;
    this.members.set(id, member);
    this.reader.report.limit('nodes', this.members.size, written);
    return member;
  }

  /** By first message, with groups together; then each `position` takes the nearest free place. */
  private inOrder(): Member[] {
    const mentioned = new Set([...this.speakers, ...this.members.values()]);
    const natural = [...group(mentioned, (member) => member.team ?? member).values()].flat();
    const places: (Member | undefined)[] = natural.map(() => undefined);
    for (const member of this.members.values()) {
      if (member.position === undefined) continue;
      const counted = member.position < 0 ? places.length + member.position : member.position;
      const wanted = Math.max(0, Math.min(places.length - 1, counted));
      const [right, left] = [places.indexOf(undefined, wanted), places.lastIndexOf(undefined, wanted)];
      places[left < 0 || (right >= 0 && right - wanted <= wanted - left) ? right : left] = member;
    }
    const others = natural.filter(({ position }) => position === undefined).reverse();
    return places.flatMap((member) => member ?? others.pop() ?? []);
  }
}
