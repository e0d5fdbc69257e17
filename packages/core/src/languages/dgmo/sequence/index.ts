import type { FragmentSection, SequenceDiagram, SequenceMessage } from '../../../model/sequence.js';
import type { Outline } from '../../../source/lines.js';
import { type Slice, unquote } from '../../../source/span.js';
import { readChain, targetOf } from '../arrows.js';
import { takeColor } from '../colors.js';
import { takeMetadata } from '../metadata.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { after, cut, flatLines, part } from '../text.js';
import { CallStack } from './calls.js';
import { Cast } from './cast.js';

const BLOCK = /^(if|else if|else|loop|parallel)(?:$|:|\s+(?![-~\s]))/;
const NOTE = /^note(?:$|:|\s+(?![-~\s]))/;

class SequenceParser {
  private readonly cast: Cast;
  private readonly stack: CallStack;
  private last: SequenceMessage | undefined;
  private count = 0;
  /** Whom the notes before the first message lie across: filled in when the participants are known. */
  private readonly early: string[] = [];

  constructor(private readonly reader: DgmoReader) {
    this.cast = new Cast(reader);
    this.stack = new CallStack(reader.options.flag('activations') ?? true);
  }

  parse(): SequenceDiagram {
    const { reader, cast } = this;
    const steps = this.stack.block(() => this.statements(reader.body));
    const participants = cast.participants();
    for (const { id } of participants.filter((_, at) => at === 0 || at === participants.length - 1))
      this.early.push(id);
    reader.require(participants.length, 'a message, such as "User -logs in-> API"');
    return { kind: 'sequence', type: 'sequence', participants, groups: cast.groups, steps, legend: reader.legend };
  }

  private statements(outlines: readonly Outline[], owner?: Slice): void {
    const runs: Outline[][] = [];
    for (const outline of outlines) {
      const run = runs.at(-1);
      const continues = BLOCK.exec(outline.line.text)?.[1]?.startsWith('else');
      if (continues && run && BLOCK.exec(run[0]?.line.text ?? '')?.[1] === 'if') run.push(outline);
      else runs.push([outline]);
    }
    this.reader.each(runs, (run) => {
      const [first] = run;
      if (first && BLOCK.test(first.line.text)) this.fragment(first, run, owner);
      else if (first) this.statement(first, owner);
    });
  }

  private statement({ line, children }: Outline, owner?: Slice): void {
    const { reader, cast } = this;
    reader.report.limit('edges', ++this.count, line);
    const note = after(line, NOTE);
    const group = reader.group(line);
    if (note) {
      this.note(note, flatLines(children));
    } else if (group) {
      cast.declareGroup(group, flatLines(children));
    } else if (line.text.startsWith('==')) {
      this.divider(line);
      this.statements(children);
    } else if (/[-~]>/.test(line.text)) {
      this.statements(children, this.messages(line, owner));
    } else if (/<[-~]|^end$/.test(line.text)) {
      const hint = 'Write a message as "Sender -text-> Receiver". A block ends where its indentation does.';
      reader.report.fail('syntax', 'Expected a message, a participant, a note or a block.', line, hint);
    } else {
      cast.declare(line);
      this.statements(children, cut(takeMetadata(line).head, / (?:is an?|aka|position) /)[0]);
    }
  }

  /** Gives the last receiver, which sends the messages that are indented under the line. */
  private messages(line: Slice, owner?: Slice): Slice {
    const { reader, cast, stack } = this;
    const { report, tags } = reader;
    const { head, metadata } = takeMetadata(line);
    const { source, arrows } = readChain(head, report);
    const tag = tags.take(metadata);
    const tooltip = reader.tooltip(metadata);
    let sender = source.text ? source : (owner ?? report.fail('syntax', 'Expected a sender before this arrow.', head));
    for (const arrow of arrows) {
      report.limit('edges', ++this.count, line);
      const target = targetOf(arrow, report);
      const [receiver, text = arrow.label] = arrow.label.text ? [target] : cut(target, ': ');
      const toHead = arrow.isAsync ? 'open-arrow' : 'arrow';
      this.last = {
        kind: 'message',
        from: cast.mention(sender),
        to: cast.mention(receiver, tag),
        label: reader.label(text),
        line: 'solid',
        fromHead: arrow.isMutual ? toHead : 'none',
        toHead,
        hue: arrow.hue ?? tags.hueOf(tag),
        tooltip,
      };
      if (arrow.isAsync || arrow.isMutual) stack.post(this.last);
      else stack.call(this.last);
      sender = receiver;
    }
    return sender;
  }

  private divider(line: Slice): void {
    let end = line.text.length;
    while (line.text[end - 1] === '=') end--;
    const { name, hue } = takeColor(after(part(line, 0, end), /^=*/) ?? line, this.reader.report);
    this.stack.returnTo();
    this.stack.steps.push({ kind: 'divider', label: this.reader.label(name), hue });
  }

  /** A note lies across the message before it, unless it opens with `left of NAME` or `right of NAME`. */
  private note(opening: Slice, lines: readonly Slice[]): void {
    const { reader, last } = this;
    const placed = after(opening, /^(?:left|right) of /);
    const [name, rest] = placed && !this.cast.has(placed.text) ? cut(placed, /:\s*|\s/) : [placed];
    const label = reader.prose([...(placed ? (rest ? [rest] : []) : [opening]), ...lines]) ?? [];
    const style = lines.length ? ({ align: 'left' } as const) : undefined;
    const placement = !placed ? 'over' : opening.text.startsWith('left') ? 'left' : 'right';
    const participants = name ? [this.cast.mention(name)] : last ? [last.from, last.to] : this.early;
    this.stack.steps.push({ kind: 'note', placement, participants, label, style });
  }

  private fragment(first: Outline, run: readonly Outline[], owner?: Slice): void {
    const { reader, stack } = this;
    if (first.line.text.startsWith('else')) reader.report.fail('syntax', 'This "else" follows no "if".', first.line);
    const opening = flatLines(first.children).find(({ text }) => /[-~]>/.test(text) && !BLOCK.test(text));
    const sender = opening && readChain(opening, reader.report).source;
    if (sender?.text) stack.returnTo(unquote(takeColor(sender, reader.report).name).text);
    const sections = run.map(
      ({ line, children }): FragmentSection => ({
        operator: BLOCK.exec(line.text)?.[1] ?? '',
        label: reader.label(after(line, BLOCK) ?? line),
        steps: stack.block(() => this.statements(children, owner)),
      }),
    );
    stack.steps.push({ kind: 'fragment', sections });
    stack.settle();
  }
}

export const sequenceType: DgmoType = {
  keywords: ['sequence'],
  options: { activations: 'toggle', 'collapse-notes': 'toggle' },
  tagged: true,
  parse: (reader) => new SequenceParser(reader).parse(),
};
