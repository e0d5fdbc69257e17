import type { SequenceMessage, SequenceStep } from '../../../model/sequence.js';

interface Call {
  readonly from: string;
  readonly to: string;
  /** Whether its author wrote a reply, inside a block that the call outlasts. */
  isAnswered: boolean;
}

/** Writes messages with the returns and activations that follow from who has called whom. */
export class CallStack {
  steps: SequenceStep[] = [];
  private readonly calls: Call[] = [];
  /** The calls below this depth were made outside the current block, and cannot end inside it. */
  private floor = 0;

  constructor(private readonly hasBars: boolean) {}

  /** A message that nothing answers. */
  post(message: SequenceMessage): void {
    this.returnTo(message.from);
    this.steps.push(message);
  }

  /** A message to someone who is waiting for the sender is the reply; any other is a new call. */
  call(message: SequenceMessage): void {
    const { from, to } = message;
    this.returnTo(from);
    const own = this.calls.findLastIndex((call) => call.to === from);
    const waiting = from === to ? -1 : this.calls.findLastIndex((call, at) => at <= own && call.from === to);
    if (waiting < 0) {
      this.steps.push(message);
      this.mark('activate', to);
      if (from === to) this.mark('deactivate', to);
      else this.calls.push({ from, to, isAnswered: false });
      return;
    }
    this.steps.push(waiting === own ? { ...message, line: 'dashed' } : message);
    for (const call of this.calls.slice(waiting, own + 1)) call.isAnswered = true;
    this.unwind(Math.max(waiting, this.floor));
  }

  /** Ends the calls that must be over before `sender` can speak; without one, all of them. */
  returnTo(sender?: string): void {
    this.unwind(Math.max(this.floor, this.calls.findLastIndex(({ to }) => to === sender) + 1));
  }

  /** The steps that `write` adds, with every call that it makes ended. */
  block(write: () => void): SequenceStep[] {
    const { steps: outer, floor } = this;
    const inner: SequenceStep[] = [];
    [this.steps, this.floor] = [inner, this.calls.length];
    write();
    this.returnTo();
    [this.steps, this.floor] = [outer, floor];
    return inner;
  }

  /** Ends the calls that a block has answered. */
  settle(): void {
    while (this.calls.length > this.floor && this.calls.at(-1)?.isAnswered) this.unwind(this.calls.length - 1);
  }

  private unwind(depth: number): void {
    for (const { from, to, isAnswered } of this.calls.splice(depth).reverse()) {
      if (!isAnswered) {
        const heads = { fromHead: 'none', toHead: 'open-arrow' } as const;
        this.steps.push({ kind: 'message', from: to, to: from, label: [], line: 'dashed', ...heads });
      }
      this.mark('deactivate', to);
    }
  }

  private mark(kind: 'activate' | 'deactivate', participant: string): void {
    if (this.hasBars) this.steps.push({ kind, participant });
  }
}
