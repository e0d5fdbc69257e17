import type { Section } from './section.js';

export const PLAN_SECTIONS: readonly Section[] = [
  {
    topic: 'gantt',
    language: 'mermaid',
    notes:
      'Schedules. A task is `Name : tags, id, start, end`. Tags: `done`, `active`, `crit`, `milestone`. The start is a date or `after id`, or is left out to follow the last task; the end is a date, a length (`4h`, `3d`, `2w`) or `until id`. `axisFormat %b %d` formats the axis.',
    example: `gantt
  dateFormat YYYY-MM-DD
  excludes weekends
  section Build
    Design : done, design, 2025-03-03, 5d
    Code : crit, code, after design, 2w
  section Ship
    Release : milestone, after code, 0d`,
  },
  {
    topic: 'timeline',
    language: 'mermaid',
    notes: 'Events in order, as `period : event : event`. `section` groups periods.',
    example: `timeline
  section Early days
    2021 : Prototype
    2022 : First customer : Seed round`,
  },
  {
    topic: 'journey',
    language: 'mermaid',
    notes: "A user's steps, as `Step: score: people`, scored from 1 to 5.",
    example: `journey
  section Buy
    Find a book: 5: Reader
    Pay: 2: Reader, Bank`,
  },
  {
    topic: 'kanban',
    language: 'mermaid',
    notes:
      'Columns, with their cards indented. A card may have `ticket`, `assigned` and `priority` (`Very High` to `Very Low`).',
    example: `kanban
  todo[To do]
    search[Add search]@{ assigned: Web, priority: High }
  done[Done]
    login[Fix login]`,
  },
  {
    topic: 'git',
    language: 'mermaid',
    notes:
      'Branches and merges. `branch` also switches to the new branch. A commit takes `id`, `tag` and `type: HIGHLIGHT` or `REVERSE`; `cherry-pick id: "…"` copies one.',
    example: `gitGraph
  commit id: "init"
  branch feature
  commit id: "search"
  checkout main
  merge feature tag: "v1.0"`,
  },
];
