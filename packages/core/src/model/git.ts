import type { DiagramBase } from './base.js';
import type { Label } from './label.js';
import type { Style } from './style.js';

export interface GitBranch {
  readonly name: string;
  readonly labelStyle?: Style;
  readonly highlightStyle?: Style;
}

export interface GitCommit {
  /** Unique: the author's id where there is one. */
  readonly id: string;
  readonly branch: string;
  readonly label: Label;
  readonly mark: 'normal' | 'merge' | 'reverse' | 'highlight' | 'cherry-pick';
  /** The commit before this one on its branch, or the one that the branch starts from. */
  readonly parent?: string;
  /** The commit that was merged or cherry-picked into this one. */
  readonly source?: string;
  readonly tags: readonly Label[];
  readonly tooltip?: string;
}

/** Commits on branches. */
export interface GitDiagram extends DiagramBase {
  readonly kind: 'git';
  readonly direction: 'LR' | 'RL' | 'TB' | 'BT';
  /** In the order in which they are drawn. */
  readonly branches: readonly GitBranch[];
  /** In the order in which they were made, so each comes after those that it refers to. */
  readonly commits: readonly GitCommit[];
  readonly showBranches: boolean;
  /** Whether commits stand by their distance from the root instead of by their order. */
  readonly parallel: boolean;
  readonly labelStyle?: Style;
  readonly tagStyle?: Style;
}
