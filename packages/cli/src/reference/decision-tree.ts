import type { Section } from './section.js';

export const DECISION_TREE_SECTION: Section = {
  topic: 'decision-tree',
  language: 'dag',
  notes:
    'Questions whose answers lead to outcomes, without cycles. An answer is `yes -> ID`, `no -> ID`, or a letter from A to F with a label. Outcome ids are in capitals; an outcome takes `description`, `code` and `color`. With `mode: elimination`, an answer lists the outcomes that remain, as `A: Label [ONE, TWO]`, and `when: Q1=A` makes a question depend on an answer. `#` starts a comment anywhere, unless it starts a hex colour.',
  example: `dag: Which ticket?
version: 1.0.0
entry: Q1
Q1: Do you travel daily?
  hint: Count weekdays only.
  yes -> [SEASON]
  no -> Q2
Q2: How many trips a month?
  A: Up to four -> [SINGLE]
  B: More -> [SEASON]
[SINGLE]: Single tickets
[SEASON]: Season ticket
  description: Any train, all month.`,
};
