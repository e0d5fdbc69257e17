import { wrongUsage } from '../command-line/exit.js';
import { suggestion } from '../command-line/suggest.js';
import { CANVAS_SECTION } from './canvas.js';
import { CHART_SECTIONS } from './charts.js';
import { D2_SECTION } from './d2.js';
import { DECISION_TREE_SECTION } from './decision-tree.js';
import { DGMO_SECTION } from './dgmo.js';
import { DOT_SECTION } from './dot.js';
import { ERASER_SECTION } from './eraser.js';
import { GLYPHO_SECTION } from './glypho.js';
import { GRIDGRAM_SECTION } from './gridgram.js';
import { OPENFLOW_SECTION } from './openflow.js';
import { ORRERY_SECTION } from './orrery.js';
import { PLAN_SECTIONS } from './plans.js';
import type { Section } from './section.js';
import { SKETCH_SECTIONS } from './sketches.js';
import { STANDARD_SECTIONS } from './standards.js';
import { STRUCTURE_SECTIONS } from './structure.js';

export const SECTIONS: readonly Section[] = [
  ...STRUCTURE_SECTIONS,
  ...PLAN_SECTIONS,
  ...CHART_SECTIONS,
  ...SKETCH_SECTIONS,
  ...STANDARD_SECTIONS,
  GRIDGRAM_SECTION,
  DOT_SECTION,
  D2_SECTION,
  GLYPHO_SECTION,
  OPENFLOW_SECTION,
  DECISION_TREE_SECTION,
  ERASER_SECTION,
  ORRERY_SECTION,
  CANVAS_SECTION,
  DGMO_SECTION,
];
export const TOPICS: readonly string[] = SECTIONS.map(({ topic }) => topic);

const INTRODUCTION = `# Inkfence diagrams

Write a diagram in a Markdown fence named for its language, or in a file of its own. \`inkfence check FILE\` names each problem with its line, and \`inkfence FILE -o out.png\` draws it.

- After the fence's name may come \`title="A caption"\`, \`alt="…"\`, \`theme=dark\`, \`width=480\`, or \`code\` to leave it as a code sample.
- Any diagram may open with YAML front matter between \`---\` lines: \`title\`, \`subtitle\`, \`theme\`, \`palette\`.
- Leave colours to the theme, which follows light and dark mode. Long labels wrap by themselves.
- In Mermaid, \`%%\` starts a comment, \`<br>\` breaks a line, and a label with brackets or other punctuation goes in double quotes.`;

function sectionOn(topic: string): Section {
  const section = SECTIONS.find((candidate) => candidate.topic === topic.toLowerCase());
  if (section) return section;
  throw wrongUsage(`There is no topic "${topic}".${suggestion(topic, TOPICS)} The topics are ${TOPICS.join(', ')}.`);
}

function writeSection({ topic, language, notes, example }: Section): string {
  return `## ${topic}\n\n${notes}\n\n\`\`\`${language}\n${example}\n\`\`\``;
}

/** The reference as Markdown: the sections on `topics`, or all of them. */
export function writeReference(topics: readonly string[]): string {
  const sections = topics.length ? topics.map(sectionOn) : SECTIONS;
  return [INTRODUCTION, ...sections.map(writeSection)].join('\n\n');
}
