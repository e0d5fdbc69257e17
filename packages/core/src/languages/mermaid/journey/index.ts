import type { JourneyActor, JourneyDiagram, JourneySection, JourneyStep } from '../../../model/journey.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import { type Slice, splitSlice, subSlice, trimSlice } from '../../../source/span.js';
import { colorSetting, paletteSetting } from '../../styling/color.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { variableStyle } from '../variable-style.js';

/** The colon before the score. An earlier colon is part of the name. */
const BEFORE_SCORE = /:(?=\s*[-+]?[\d.]+\s*(?::|;?$))/;
const MAX_SCORE = 1000;

function readScore(written: Slice, report: Reporter): number | undefined {
  const score = Number(written.text || Number.NaN);
  const hint = 'A score is a number from 1 to 5.';
  if (!(Math.abs(score) <= MAX_SCORE)) {
    report.warn('bad-score', `${quoted(written.text)} is not a score, so the step has no face.`, written, hint);
    return undefined;
  }
  if (score < 1 || score > 5) report.warn('bad-score', `The scale is stretched to hold ${score}.`, written, hint);
  return score;
}

function parse(reader: MermaidReader): JourneyDiagram {
  const { report } = reader;
  const config = reader.config.under('journey');
  const variables = reader.config.under('themeVariables');
  const [actorColors, fills, inks] = ['actorColours', 'sectionFills', 'sectionColours'].map((name) =>
    paletteSetting(config, name, report),
  );
  const stepStyle = variableStyle(config, { fontSize: 'taskFontSize' }, report);
  const sections: (JourneySection & { steps: JourneyStep[] })[] = [];
  const actors: JourneyActor[] = [];
  const actorIndexes = new Map<string, number>();
  let [count, mentions] = [0, 0];

  const actorOf = (name: Slice): number => {
    report.limit('edges', ++mentions, name);
    const index = actorIndexes.get(name.text) ?? actors.length;
    if (index === actors.length) {
      const color = colorSetting(variables, `actor${index}`, report) ?? actorColors?.[index % actorColors.length];
      actors.push({ label: reader.label(name), color: color ?? undefined });
      actorIndexes.set(name.text, index);
    }
    return index;
  };
  const addSection = (name?: Slice): void => {
    const [fill, color] = [fills, inks].map((list) => list?.[sections.length % list.length] ?? undefined);
    sections.push({ label: name && reader.label(name), steps: [], style: fill || color ? { fill, color } : undefined });
  };
  const addStep = (line: Slice): void => {
    const scored = line.text.search(BEFORE_SCORE);
    const colon = scored < 0 ? line.text.indexOf(':') : scored;
    if (colon < 0) report.fail('syntax', 'Expected ":" and a score after the step.', line, 'Write "Step: 3: Actor".');
    const rest = subSlice(line, colon + 1, line.text.replace(/(?<!#\w{1,12});$/, '').length);
    const scoreEnd = `${rest.text}:`.indexOf(':');
    const names = splitSlice(subSlice(rest, scoreEnd + 1), ',').map(trimSlice);
    if (!sections.length) addSection();
    sections.at(-1)?.steps.push({
      label: reader.label(subSlice(line, 0, colon)),
      score: readScore(trimSlice(subSlice(rest, 0, scoreEnd)), report),
      actors: [...new Set(names.filter(({ text }) => text).map(actorOf))],
      style: stepStyle,
    });
  };
  reader.eachLine((line) => {
    if (/^#(?!\w+;)/.test(line.text) && !BEFORE_SCORE.test(line.text)) return;
    report.limit('nodes', ++count, line);
    if (/^section\s/i.test(line.text)) addSection(subSlice(line, 'section'.length));
    else addStep(line);
  });
  const faceColor = colorSetting(variables, 'faceColor', report);
  return { kind: 'journey', type: 'journey', sections, actors, stepWidth: config.number('width', 40, 600), faceColor };
}

export const journey: MermaidFamily = { keywords: ['journey'], parse };
