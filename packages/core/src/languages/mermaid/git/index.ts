import type { GitBranch, GitDiagram } from '../../../model/git.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { variableStyle } from '../variable-style.js';
import { Repository } from './repository.js';
import { readCommand } from './statements.js';

/** Mermaid has variables for this many branches, and then repeats them. */
const STYLED_BRANCHES = 8;

function readDirection({ scanner }: MermaidReader): GitDiagram['direction'] {
  scanner.eat(/[ \t]*:?[ \t]*/y);
  const direction = (['LR', 'RL', 'TB', 'TD', 'BT'] as const).find((word) => scanner.eatWord(word)) ?? 'LR';
  scanner.eat(/[ \t]*:/y);
  return direction === 'TD' ? 'TB' : direction;
}

function styledBranch(name: string, index: number, { config, report }: MermaidReader): GitBranch {
  const variables = config.under('themeVariables');
  const slot = index % STYLED_BRANCHES;
  return {
    name,
    labelStyle: variableStyle(variables, { color: `gitBranchLabel${slot}` }, report),
    highlightStyle: variableStyle(variables, { fill: `gitInv${slot}` }, report),
  };
}

function parse(reader: MermaidReader): GitDiagram {
  const { scanner, report } = reader;
  const config = reader.config.under('gitGraph');
  const variables = reader.config.under('themeVariables');
  const direction = readDirection(reader);
  const main = { name: config.string('mainBranchName') ?? 'main', order: config.number('mainBranchOrder') ?? 0 };
  const repository = new Repository(main, report);
  reader.eachStatement(() => {
    do {
      readCommand(scanner, repository);
      scanner.skipSpaces();
    } while (scanner.sees(/(?:commit|branch|checkout|switch|merge|cherry-pick)\b/y));
  });

  if (config.boolean('rotateCommitLabel')) {
    report.warn('no-effect', 'Commit labels are always level.', config.spanOf('rotateCommitLabel'));
  }
  const showLabels = config.boolean('showCommitLabel') ?? true;
  const label = { color: 'commitLabelColor', fill: 'commitLabelBackground', fontSize: 'commitLabelFontSize' };
  const tag = { color: 'tagLabelColor', fill: 'tagLabelBackground', stroke: 'tagLabelBorder' };
  return {
    kind: 'git',
    type: 'git',
    direction,
    branches: repository.branchNames.map((name, index) => styledBranch(name, index, reader)),
    commits: showLabels ? repository.commits : repository.commits.map((commit) => ({ ...commit, label: [] })),
    showBranches: config.boolean('showBranches') ?? true,
    parallel: config.boolean('parallelCommits') ?? false,
    labelStyle: variableStyle(variables, label, report),
    tagStyle: variableStyle(variables, { ...tag, fontSize: 'tagLabelFontSize' }, report),
  };
}

export const git: MermaidFamily = { keywords: ['gitGraph'], parse };
