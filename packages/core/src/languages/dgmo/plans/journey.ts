import type { NamedHue } from '../../../model/hue.js';
import type { JourneyDiagram, JourneySection, JourneyStep } from '../../../model/journey.js';
import { marked, plainLabel } from '../../../model/label.js';
import type { HueMeaning } from '../../../model/legend.js';
import type { Outline } from '../../../source/lines.js';
import { quoted } from '../../../source/reporter.js';
import { fieldOf } from '../metadata.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import type { TagValue } from '../tags.js';
import { cut, flatLines, stacked } from '../text.js';

/** The least width of a step, in pixels, when any has remarks. */
const REMARKED_WIDTH = 140;

const REMARKS = new Map<string, { word: string; hue?: NamedHue }>([
  ['pain', { word: 'Pain', hue: 'red' }],
  ['opportunity', { word: 'Opportunity', hue: 'green' }],
]);

/** `Name | 4 Delighted, tag: Value`, with remarks under it. */
function readStep({ line, children }: Outline, inherited: TagValue | undefined, reader: DgmoReader): JourneyStep {
  const { name, hue, metadata } = reader.element(line);
  const rating = metadata.take('', 'score');
  const [score, feeling = metadata.take('emotion')] = rating ? cut(rating, /\s/) : [];
  if (score && !/^[1-5](?:\.0)?$|^[1-4]\.\d+$/.test(score.text)) {
    reader.report.fail('bad-value', `${quoted(score.text)} is not a score from 1 to 5.`, score);
  }
  const description = metadata.takeAll('description');
  const remarks: HueMeaning[] = [];
  for (const written of flatLines(children)) {
    const { key, value } = fieldOf(written) ?? { key: '', value: written };
    const sort = REMARKS.get(key);
    if (sort)
      remarks.push({
        label: [...plainLabel(`${sort.word}: `, { bold: true }), ...(reader.prose([value]) ?? [])],
        hue: sort.hue,
      });
    else if (key === 'thought') remarks.push({ label: marked(reader.prose([value]), { italic: true }) });
    else description.push(key === 'description' ? value : written);
  }
  const tagged = reader.tags.hueOf(reader.tags.take(metadata), inherited);
  return {
    label: reader.label(name),
    score: score && Number(score.text),
    hue: hue ?? tagged,
    description: stacked([
      feeling && plainLabel(feeling.text, { bold: true }),
      reader.prose(description),
      ...reader.facts(metadata),
    ]),
    remarks,
    actors: [],
  };
}

function parseJourney(reader: DgmoReader): JourneyDiagram {
  const { options, report, tags } = reader;
  const sections: (JourneySection & { steps: JourneyStep[] })[] = [];
  let count = 0;
  let open: { steps: JourneyStep[]; tag?: TagValue } | undefined;
  const addStep = (outline: Outline): void => {
    report.limit('nodes', ++count, outline.line);
    if (!open) {
      open = { steps: [] };
      sections.push({ steps: open.steps });
    }
    open.steps.push(readStep(outline, open.tag, reader));
  };
  reader.each(reader.body, (outline) => {
    const phase = reader.group(outline.line);
    if (!phase) return addStep(outline);
    open = { steps: [], tag: tags.take(phase.metadata) };
    report.limit('nodes', sections.push({ label: reader.label(phase.name), hue: phase.hue, steps: open.steps }));
    reader.ignoreRest(phase.metadata);
    reader.each(outline.children, addStep);
    // A phase whose steps are indented ends with them.
    if (outline.children.length) open = undefined;
  });
  reader.require(count, 'a step, such as "Opens the app | 4"');

  const [persona, second] = options.all('persona');
  if (second) report.error('duplicate', 'A journey map has one persona.', second.line);
  const hasRemarks = sections.some(({ steps }) => steps.some(({ remarks }) => remarks?.length));
  return {
    kind: 'journey',
    type: 'journey-map',
    subtitle: persona && stacked([plainLabel(persona.value.text, { bold: true }), reader.prose(persona.block)]),
    sections: tags.legend ? sections.map((section) => ({ ...section, hue: section.hue ?? 'gray' })) : sections,
    actors: [],
    stepWidth: hasRemarks ? REMARKED_WIDTH : undefined,
    legend: reader.legend,
  };
}

export const journeyType: DgmoType = {
  keywords: ['journey-map'],
  options: { persona: 'block' },
  tagged: true,
  parse: parseJourney,
};
