import { type Label, plainLabel } from '../../model/label.js';
import type { ContainerRole, Widget, WireContainer } from '../../model/wireframe.js';
import type { Line } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, subSlice, trimSlice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { wireLabel } from './controls.js';
import { applyHints, type Hint } from './hints.js';

export const END = /^-{2,} {0,4}END {0,4}-{2,}$/i;
export const OPENER = /^(?:\|{3}|={3}|:{3}) {0,4}[a-z]/i;

const ROLES = new Map<string, ContainerRole>([
  ['COLUMN', 'column'],
  ['ROW', 'row'],
  ['CARD', 'card'],
  ['MODAL', 'modal'],
  ['HEADER', 'header'],
  ['FOOTER', 'footer'],
  ['BUBBLE USER', 'user-bubble'],
  ['BUBBLE AGENT', 'agent-bubble'],
]);

interface OpenBlock {
  readonly role: ContainerRole;
  readonly title?: Label;
  readonly line: Line;
  readonly entries: (Widget | Hint)[];
  /** Whether its first line is indented under it. */
  indents?: boolean;
}

/** The blocks and list items that are open at the line being read. */
export class Blocks {
  private readonly root: (Widget | Hint)[] = [];
  private readonly open: OpenBlock[] = [];

  constructor(
    /** Whether a line back at a block's own margin closes it, as it may when `END` lines are missing. */
    private readonly nestsByIndent: boolean,
    private readonly report: Reporter,
  ) {}

  add(entry: Widget | Hint): void {
    (this.open.at(-1)?.entries ?? this.root).push(entry);
  }

  /** Closes whatever this line lies outside of. */
  reach(line: Line, isItem: boolean): void {
    for (let top = this.open.at(-1); top; top = this.open.at(-1)) {
      const deeper = line.indent - top.line.indent;
      top.indents ??= deeper > 0;
      const staysInList = isItem && deeper >= 0;
      const hasLeft = top.indents && this.nestsByIndent && (END.test(line.text) ? deeper < 0 : deeper <= 0);
      const closes = top.role === 'list' ? !staysInList : top.role === 'item' ? deeper <= 0 : hasLeft;
      if (!closes) return;
      this.close();
    }
  }

  /** Opens the block that `written` names, as in `::: CARD: Title :::`. */
  openBlock(written: Slice, line: Line): void {
    const fence = written.text.slice(0, 3);
    const inside = trimSlice(subSlice(written, 3, written.text.length - (written.text.endsWith(fence) ? 3 : 0)));
    const colon = inside.text.indexOf(':');
    const name = trimSlice(colon < 0 ? inside : subSlice(inside, 0, colon));
    const role = ROLES.get(name.text.toUpperCase().replace(/\s+/g, ' '));
    if (!role) {
      const hint = didYouMean(name.text, ROLES.keys()) ?? `Use ${[...ROLES.keys()].join(', ')}.`;
      this.report.warn(
        'unknown-block',
        `There is no block named ${quoted(name.text)}; it is drawn as a card.`,
        name,
        hint,
      );
    }
    const title = !role ? inside : colon < 0 ? undefined : subSlice(inside, colon + 1);
    this.push({ role: role ?? 'card', title: title && wireLabel(title, this.report), line, entries: [] });
  }

  /** Opens a list item. `number` is the one written before it, if any. */
  openItem(number: string | undefined, line: Line): void {
    if (this.open.at(-1)?.role !== 'list') this.push({ role: 'list', line, entries: [] });
    const list = this.open.at(-1);
    // As in Markdown, only the first number counts.
    const first = Number.parseInt(list?.line.text ?? '', 10);
    const counted = Number.isNaN(first) ? number : first + (list?.entries.length ?? 0);
    this.push({ role: 'item', title: plainLabel(number ? `${counted}.` : '•'), line, entries: [] });
  }

  end(line: Line): void {
    while (['item', 'list'].includes(this.open.at(-1)?.role ?? '')) this.close();
    if (this.open.length) this.close();
    else this.report.warn('stray-end', 'This END closes no block.', line);
  }

  finish(): WireContainer {
    for (const { role, line } of this.open) {
      if (role === 'item' || role === 'list') continue;
      this.report.warn(
        'unclosed-block',
        'This block is never closed, so it runs to the end.',
        line,
        'Add "--- END ---".',
      );
    }
    while (this.open.length) this.close();
    return { kind: 'container', role: 'column', ...applyHints(this.root) };
  }

  private push(block: OpenBlock): void {
    this.open.push(block);
    this.report.limit('depth', this.open.length, block.line);
  }

  private close(): void {
    const block = this.open.pop();
    if (block) this.add({ kind: 'container', role: block.role, title: block.title, ...applyHints(block.entries) });
  }
}
