import type { Inline, Label } from '../../../model/label.js';
import type { FragmentSection, SequenceStep } from '../../../model/sequence.js';
import type { Style } from '../../../model/style.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';

/** The word that starts a further section, and the block in which it may. */
const CONTINUES: ReadonlyMap<string, string> = new Map([
  ['else', 'alt'],
  ['and', 'par'],
  ['option', 'critical'],
]);

interface OpenBlock {
  readonly word: Slice;
  readonly sections: FragmentSection[];
  steps: SequenceStep[];
}

/** The tree of steps, and the blocks in it that still wait for their `end`. */
export class Blocks {
  readonly steps: SequenceStep[] = [];
  private readonly open: OpenBlock[] = [];
  /** The label of the latest note, which further lines are added to. */
  private noteText: Inline[] = [];

  constructor(private readonly report: Reporter) {}

  add(step: SequenceStep): void {
    if (step.kind === 'note') this.noteText = [...step.label];
    (this.open.at(-1)?.steps ?? this.steps).push(step.kind === 'note' ? { ...step, label: this.noteText } : step);
  }

  /** Adds a line to the last step if that is a note, and tells whether it was. */
  extendNote(line: Label): boolean {
    if ((this.open.at(-1)?.steps ?? this.steps).at(-1)?.kind !== 'note') return false;
    this.noteText.push({ kind: 'break' });
    for (const inline of line) this.noteText.push(inline);
    return true;
  }

  openFragment(word: Slice, operator: string, label: Label, style: Style | undefined): void {
    const steps: SequenceStep[] = [];
    const sections = [{ operator, label, steps }];
    this.add({ kind: 'fragment', sections, ...(style && { style }) });
    this.enter({ word, sections, steps });
  }

  openHighlight(word: Slice, style: Style | undefined): void {
    const steps: SequenceStep[] = [];
    this.add({ kind: 'highlight', steps, ...(style && { style }) });
    this.enter({ word, sections: [], steps });
  }

  addSection(word: Slice, operator: string, label: Label): void {
    const block = this.open.at(-1);
    const wanted = CONTINUES.get(operator);
    if (!block || block.sections[0]?.operator !== wanted) {
      const hint = block && `The block that is open here is ${quoted(block.word.text)}.`;
      this.report.fail('syntax', `${quoted(word.text)} belongs directly inside "${wanted}".`, word, hint);
    }
    block.steps = [];
    block.sections.push({ operator, label, steps: block.steps });
  }

  close(word: Slice): void {
    if (!this.open.pop()) this.report.fail('syntax', 'This "end" has no block to close.', word);
  }

  reportUnclosed(): void {
    for (const { word } of this.open) {
      this.report.error('syntax', `This ${quoted(word.text)} is never closed with "end".`, word);
    }
  }

  private enter(block: OpenBlock): void {
    this.open.push(block);
    this.report.limit('depth', this.open.length, block.word);
  }
}
