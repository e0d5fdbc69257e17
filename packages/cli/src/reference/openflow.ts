import type { Section } from './section.js';

export const OPENFLOW_SECTION: Section = {
  topic: 'openflow',
  language: 'openflow',
  notes:
    'Flowcharts with typed nodes: `[type] id: Label { … }`, or `node id [label: "…"]`. The types are `start`, `end`, `process`, `decision`, `system`, `note`, `browser` and `mobile`. Attributes are `label`, `subLabel`, `shape`, `color`, `icon` and `style`. Edges are `->`, `-->` curved, `..>` dashed and `==>` thick, with a label as `->|Yes|`. `group "Name" {` and `}` go round lines. `#` starts a comment.',
  example: `flow: "Password reset"
direction: LR
[start] ask: Forgot password
[decision] known: Known address?
[system] mail: Send a link { icon: "mail", subLabel: "Valid for an hour" }
[end] stop: Do nothing
ask -> known
known ->|Yes| mail
known ..>|No| stop`,
};
