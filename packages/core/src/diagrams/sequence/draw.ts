import { largest } from '../../layout/geometry.js';
import { gathered } from '../../model/participants.js';
import type { SequenceDiagram } from '../../model/sequence.js';
import { groupHook, type Item, nodeHook } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { linePaint } from '../../scene/look.js';
import { fade } from '../../theme/paint.js';
import { withKey } from '../hues.js';
import type { DrawContext } from '../kind.js';
import { BOX_PADDING, drawBox, headroom, measureBoxes, type ParticipantBox } from './boxes.js';
import { Columns } from './columns.js';
import { Lifeline } from './lifeline.js';
import { drawContents, drawNameplate, measureNameplates } from './participants.js';
import { Sheet, type Stage } from './row.js';
import { StepMeasurer } from './steps.js';

const PARTICIPANT_SPACING = 32;
const BOX_SPACING = 12;
/** Past this length of lifeline, the reader loses sight of the names, so they are repeated at the foot. */
const MIRROR_FROM = 400;
const TAIL = 20;

type Boxes = ReadonlyMap<string | undefined, ParticipantBox>;

function spaceNameplates({ columns, diagram }: Stage, boxes: Boxes): void {
  for (const lifeline of columns.lifelines) {
    const next = columns.beside(lifeline, 'right');
    if (!next) break;
    const [own, other] = [lifeline.plate.width / 2, next.plate.width / 2];
    columns.separate(lifeline, next, own + other + (diagram.participantSpacing ?? PARTICIPANT_SPACING));
    const [left, right] = [lifeline, next].map(({ plate }) => boxes.get(plate.participant.parent));
    if (left === right) continue;
    const rightward = left?.right ?? Math.max(own, columns.reachOf(lifeline).right);
    const leftward = right?.left ?? Math.max(other, columns.reachOf(next).left);
    columns.separate(lifeline, next, rightward + leftward + BOX_SPACING);
  }
}

/** Lifelines run from 0 to `end`, with the nameplates standing on them. */
function drawParticipant(lifeline: Lifeline, end: number, mirror: boolean, { theme, diagram }: Stage): Item[] {
  const { x, plate, createdAt, destroyedAt } = lifeline;
  const top = createdAt ?? -plate.height;
  const { stroke: color = diagram.lifelineColor, strokeWidth, dash } = diagram.lifelineStyle ?? {};
  const stroke = color ? linePaint(color, theme) : fade(theme.colors.line, 0.42);
  const footGap = mirror && plate.captioned ? 4 : 0;
  const items = [
    lifeline.drawLine(top + plate.height, lifeline.isGone ? (destroyedAt ?? end) : end, { stroke, strokeWidth, dash }),
    ...drawNameplate(plate, { x, y: top }, theme),
    ...(mirror && !lifeline.isGone && !plate.host ? drawNameplate(plate, { x, y: end + footGap }, theme) : []),
  ];
  const { participant } = plate;
  // Hooks never nest, so a participant that holds a diagram is hooked as the container that it is.
  const hook = plate.host ? groupHook : nodeHook;
  return [hook(participant.id, backed(items, participant, theme), participant), ...drawContents(plate, { x, y: top })];
}

/** Measures every step, spaces the lifelines to suit, and then places the steps from the top down. */
export function drawSequence(diagram: SequenceDiagram, context: DrawContext): Item[] {
  const { theme } = context;
  const plates = measureNameplates(gathered(diagram.participants), context);
  const lifelines = plates.map((plate, index) => new Lifeline(index, plate));
  const stage: Stage = { diagram, theme, columns: new Columns(lifelines), inset: 0 };
  const rows = new StepMeasurer(lifelines).rows(diagram.steps, stage);
  const boxes = measureBoxes(stage);
  spaceNameplates(stage, boxes);
  stage.columns.solve();

  const sheet = new Sheet(stage, ({ plate }) => boxes.get(plate.participant.parent)?.fill ?? theme.colors.background);
  sheet.advanceTo(2);
  for (const row of rows) row.place(sheet);
  // An activation that is never ended lasts as long as its participant has something to do.
  for (const lifeline of lifelines) {
    while (lifeline.level) sheet.y = Math.max(sheet.y, lifeline.deactivate(lifeline.lastUse) - TAIL / 2);
  }

  const end = sheet.y + TAIL;
  const mirror = diagram.mirror ?? (end > MIRROR_FROM && !plates.some(({ host }) => host));
  const headHeight = largest(lifelines, ({ plate, createdAt }) => (createdAt === undefined ? plate.height : 0));
  const footHeight = mirror ? largest(lifelines, ({ plate, isGone }) => (isGone || plate.host ? 0 : plate.height)) : 0;
  const top = -headHeight - largest(boxes.values(), headroom);
  const picture = [
    ...[...boxes.values()].map((box) => drawBox(box, top, end + footHeight + BOX_PADDING, theme)),
    ...sheet.tints,
    ...lifelines.flatMap((lifeline) => drawParticipant(lifeline, end, mirror, stage)),
    ...lifelines.flatMap((lifeline) => lifeline.drawBars(theme)),
    ...sheet.frames,
    ...sheet.front,
    ...lifelines.flatMap((lifeline) => lifeline.drawCross(theme)),
  ];
  return withKey(picture, diagram, theme);
}
