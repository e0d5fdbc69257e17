import type { GitCommit } from '../../../model/git.js';
import { type Label, plainLabel } from '../../../model/label.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Slice, Span } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { mermaidLabel } from '../label.js';

/** What may follow `commit`, `merge` and `cherry-pick`. */
export interface Attributes {
  id?: Slice;
  msg?: Slice;
  parent?: Slice;
  mark?: GitCommit['mark'];
  readonly tags: Slice[];
}

interface Branch {
  readonly name: string;
  readonly order?: number;
  head?: GitCommit;
}

/** Branches without an order come after order 0 and before order 1. */
const UNORDERED = 0.5;

/** Plays git commands, and refuses those that cannot be carried out. */
export class Repository {
  readonly commits: GitCommit[] = [];
  private readonly ids = new Set<string>();
  /** By the author's id. Of two with one id, the later. */
  private readonly named = new Map<string, GitCommit>();
  private readonly branches = new Map<string, Branch>();
  private current: Branch;

  constructor(
    main: Branch,
    private readonly report: Reporter,
  ) {
    this.current = main;
    this.branches.set(main.name, main);
  }

  get branchNames(): string[] {
    const sorted = [...this.branches.values()].sort((a, b) => (a.order ?? UNORDERED) - (b.order ?? UNORDERED));
    return sorted.map(({ name }) => name);
  }

  branch(name: Slice, order?: number): void {
    this.report.limit('nodes', this.branches.size + this.commits.length + 1, name);
    if (this.branches.has(name.text)) {
      const hint = `Use "checkout ${name.text}" to go back to it.`;
      this.report.fail('duplicate-id', `The branch ${quoted(name.text)} exists already.`, name, hint);
    }
    this.current = { name: name.text, order, head: this.current.head };
    this.branches.set(name.text, this.current);
  }

  checkout(name: Slice): void {
    this.current = this.find(name);
  }

  commit(attributes: Attributes, span: Span): void {
    this.add(attributes, span, 'normal', plainLabel(String(this.commits.length)));
  }

  merge(name: Slice, attributes: Attributes): void {
    const other = this.find(name);
    if (other === this.current) {
      this.report.fail(
        'bad-merge',
        'A branch cannot be merged into itself.',
        name,
        'Check out the other branch first.',
      );
    }
    if (!other.head) this.report.fail('bad-merge', `The branch ${quoted(name.text)} has no commit to merge.`, name);
    const isLevel = other.head === this.current.head;
    if (isLevel) this.report.warn('bad-merge', `The branch ${quoted(name.text)} has nothing new to merge.`, name);
    this.add(attributes, name, 'merge', [], isLevel ? undefined : other.head);
  }

  cherryPick({ id, parent, ...attributes }: Attributes, span: Span): void {
    const report: Reporter = this.report;
    if (!id) report.fail('syntax', 'A cherry-pick needs the id of a commit.', span, 'Add id: "…".');
    const source = this.named.get(id.text);
    if (!source) {
      const hint = didYouMean(id.text, this.named.keys());
      report.fail('unknown-id', `No commit so far has the id ${quoted(id.text)}.`, id, hint);
    }
    if (source.branch === this.current.name) {
      report.fail('bad-cherry-pick', `The commit ${quoted(id.text)} is on this branch already.`, id);
    }
    const picked = parent && this.named.get(parent.text)?.id;
    if (parent && (!picked || (picked !== source.parent && picked !== source.source))) {
      report.fail('bad-cherry-pick', `${quoted(parent.text)} is not a parent of ${quoted(id.text)}.`, parent);
    }
    if (!parent && source.source && source.mark !== 'cherry-pick') {
      report.warn('bad-cherry-pick', 'A cherry-pick of a merge should name a parent.', id, 'Add parent: "…".');
    }
    const note = { ...id, text: `cherry-pick: ${id.text}${parent ? `<br>parent: ${parent.text}` : ''}` };
    this.add(
      { ...attributes, tags: attributes.tags.length ? attributes.tags : [note] },
      span,
      'cherry-pick',
      [],
      source,
    );
  }

  private find(name: Slice): Branch {
    const branch = this.branches.get(name.text);
    if (branch) return branch;
    const hint = didYouMean(name.text, this.branches.keys()) ?? `Create it first with "branch ${name.text}".`;
    return this.report.fail('unknown-id', `There is no branch ${quoted(name.text)}.`, name, hint);
  }

  private add(attributes: Attributes, span: Span, mark: GitCommit['mark'], unnamed: Label, source?: GitCommit): void {
    const { report } = this;
    report.limit('nodes', this.branches.size + this.commits.length + 1, span);
    const { id: name, msg, tags } = attributes;
    let id = name?.text || String(this.commits.length);
    while (this.ids.has(id)) id += `-${this.commits.length}`;
    const shown = name ?? msg;
    const commit: GitCommit = {
      id,
      branch: this.current.name,
      label: shown ? mermaidLabel(shown, report) : unnamed,
      mark: attributes.mark ?? mark,
      parent: this.current.head?.id,
      source: source?.id,
      tags: tags.filter(({ text }) => text.trim()).map((tag) => mermaidLabel(tag, report)),
      tooltip: name && msg?.text,
    };
    this.ids.add(id);
    if (name) this.named.set(name.text, commit);
    this.commits.push(commit);
    this.current.head = commit;
  }
}
