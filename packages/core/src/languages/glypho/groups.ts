import type { Label } from '../../model/label.js';
import { quoted } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import type { GraphDraft } from '../graph-draft.js';
import { eatLabel, readBraces, readId } from './tokens.js';

export interface WrittenGroup {
  readonly id: Slice;
  readonly label?: Label;
  readonly members: readonly (Slice | WrittenGroup)[];
}

/** Reads a group, after its `@`. */
export function readGroup(scanner: Scanner, depth = 1): WrittenGroup {
  const id = readId(scanner, "the group's id");
  scanner.report.limit('depth', depth, id);
  const label = eatLabel(scanner);
  const members: (Slice | WrittenGroup)[] = [];
  readBraces(scanner, () => {
    members.push(scanner.eat('@') ? readGroup(scanner, depth + 1) : readId(scanner, 'a member or "}"'));
  });
  return { id, label, members };
}

function addMember(member: Slice, group: string, draft: GraphDraft): void {
  const node = draft.node(member);
  if (node.parent === undefined || draft.lineage(group).includes(node.parent)) {
    node.parent = group;
  } else if (!draft.lineage(node.parent).includes(group)) {
    const message = `${quoted(member.text)} is drawn only in its first group, ${quoted(node.parent)}.`;
    draft.report.warn('no-effect', message, member, 'To show it in both, nest one group in the other.');
  }
}

/** Adds the groups once every node is known, because a group that shares a node's id keeps its `@`. */
export function addGroups(groups: readonly WrittenGroup[], draft: GraphDraft): void {
  function addNodes({ members }: WrittenGroup): void {
    for (const member of members) {
      if ('members' in member) addNodes(member);
      else draft.node(member);
    }
  }

  function add({ id, label, members }: WrittenGroup, parent?: string): void {
    const key = draft.nodes.has(id.text) ? `@${id.text}` : id.text;
    const isNew = !draft.groups.has(key);
    const group = draft.group({ ...id, text: key }, parent);
    if (label || isNew) group.label = label ?? [{ kind: 'text', text: id.text }];
    if (parent !== undefined && group.parent !== parent) {
      draft.report.warn('no-effect', `The group ${quoted(id.text)} is drawn only where it first appears.`, id);
    }
    for (const member of members) {
      if ('members' in member) add(member, key);
      else addMember(member, key, draft);
    }
  }

  for (const group of groups) addNodes(group);
  for (const group of groups) add(group);
}
