import type { GridDiagram } from '../../model/grid.js';
import type { Reporter } from '../../source/reporter.js';
import type { Language, ParseContext } from '../language.js';
import { BoardReader, type Fault } from './board.js';
import { namedFrames } from './frames.js';
import { checkUniqueIds } from './merge.js';
import { type Declaration, readStatements } from './statements.js';

/** The other frames are checked too, until this many characters and cells have been gone through again. */
const CHECKING_BUDGET = 500_000;
const LAST_FRAME = 999_999;

const FIRST_LINE = /^[ \t]*(?!#|\/\/)(?:\[[\d ,-]+\][ \t]*)?(\S.*)/m;
const OPENING = /^(?:doc[ \t]*[{[]|(?:icon|region|note)[ \t]|[\w-]{1,80} ?(?:<?--?>|<--|---|<?\.\.>|<\.\.|\.\.\.))/;
/** An icon with an id, a cell or a Tabler name; a region or a note with a cell; or a `doc` with a key of Gridgram's. */
const OWN_STATEMENT =
  /^[ \t]*(?:\[[\d ,-]+\][ \t]*)?(?:(?:icon|region|note)[ \t](?:[^\n"':]{0,80}[ \t]|"[^"\n]{0,80}" )?(?:@[A-Za-z]+\d|@\d+,\d|tabler\/|:[A-Za-z_][\w-]*[ \t]+["'@])|doc[ \t]*\{\s*(?:(?:cols|columns|rows|cellSize): *\d+ *,|(?:nodes|connectors|regions): *\[\s*\{))/m;

function detect(text: string): boolean {
  return OPENING.test(FIRST_LINE.exec(text)?.[1] ?? '') && OWN_STATEMENT.test(text);
}

/** Reports each fault once. One that some frames are free of names the first frame that has it. */
function reportFaults(byFrame: ReadonlyMap<number, readonly Fault[]>, report: Reporter): void {
  const found = new Map<string, { fault: Fault; frames: Set<number> }>();
  for (const [frame, faults] of byFrame) {
    for (const fault of faults) {
      const key = `${fault.span.start} ${fault.message}`;
      found.set(key, { fault, frames: (found.get(key)?.frames ?? new Set<number>()).add(frame) });
    }
  }
  for (const { fault, frames } of found.values()) {
    const where = frames.size < byFrame.size ? ` (frame ${[...frames][0]})` : '';
    report.error(fault.code, `${fault.message}${where}.`, fault.span, fault.hint?.());
  }
}

function chooseFrame(declarations: readonly Declaration[], { settings, report }: ParseContext): number {
  const frame = settings.number('frame', 1, LAST_FRAME) ?? 1;
  const isNamed = declarations.some(({ frames }) => frames?.some(([first, last]) => frame >= first && frame <= last));
  if (frame > 1 && !isNamed) {
    const message = `Nothing is tagged with frame ${frame}; only what every frame shares is drawn.`;
    report.warn('unknown-frame', message, settings.spanOf('frame'));
  }
  return frame;
}

function parse(context: ParseContext): GridDiagram {
  const { source, report } = context;
  const declarations = readStatements(source, report);
  // A statement that was lost to a syntax error would make every mention of its id an error too.
  const isWhole = !report.hasErrors;
  checkUniqueIds(declarations, source, report);
  const chosen = chooseFrame(declarations, context);
  const reader = new BoardReader(declarations, chosen, report);
  const diagram = reader.read();

  const faults = new Map([[chosen, reader.faults]]);
  const cost = source.text.length + (diagram.regions ?? []).reduce((sum, { cells }) => sum + cells.length, 0);
  for (const frame of namedFrames(declarations).slice(0, Math.floor(CHECKING_BUDGET / cost))) {
    if (frame === chosen) continue;
    const other = new BoardReader(declarations, frame, report);
    other.read();
    faults.set(frame, other.faults);
  }
  if (isWhole) reportFaults(faults, report);
  if (!report.hasErrors && !diagram.nodes.length && !diagram.notes?.length && !diagram.regions?.length) {
    const hasOthers = declarations.some(({ frames }) => frames);
    report.fail('empty', `${hasOthers ? `Frame ${chosen}` : 'The diagram'} has no icon, region or note.`);
  }
  return diagram;
}

export const gridgram: Language = { names: ['gridgram', 'gg'], extensions: ['.gg'], detect, parse };
