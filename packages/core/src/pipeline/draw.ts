import type { DiagramKind, DrawContext } from '../diagrams/kind.js';
import { iconFinder } from '../icons/find.js';
import type { DiagramBase } from '../model/base.js';
import type { FindIcon } from '../output/svg-icons.js';
import { composeScene, type Scene } from '../scene/scene.js';
import { quoted, type Reporter } from '../source/reporter.js';
import { resolveLook } from './appearance.js';
import type { AddedThemes } from './choose-theme.js';
import { layered, type RenderOptions } from './options.js';

function validDate(date: string | undefined, report: Reporter): string | undefined {
  if (date === undefined) return undefined;
  // A day past the end of its month parses, but comes back as another date.
  if (/^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date)) return date;
  report.warn(
    'bad-option',
    `The option "today" must be a date written YYYY-MM-DD; ${quoted(String(date))} is ignored.`,
  );
  return undefined;
}

/** Model to scene, in the look that the diagram and the options ask for. */
export function drawDiagram(
  diagram: DiagramBase,
  kinds: readonly DiagramKind[],
  options: RenderOptions,
  report: Reporter,
  themes: AddedThemes = new Map(),
  findIcon: FindIcon = iconFinder(options.icons, report, options.readIconFile),
): Scene {
  const kindOf = ({ kind: name }: DiagramBase): DiagramKind =>
    kinds.find((candidate) => candidate.kind === name) ??
    report.fail('unsupported-diagram', `Nothing draws diagrams of the kind ${quoted(name)}.`);
  const kind = kindOf(diagram);
  const { theme, grounded } = resolveLook(diagram.appearance ?? {}, options, themes, report);
  const context: DrawContext = {
    theme,
    report,
    hasIcon: (icon) => findIcon(icon) !== undefined,
    today: validDate(options.today, report),
    drawEmbedded: (part, own) => kindOf(part).draw(part, { ...context, theme: own }),
  };
  const drawing = kind.draw(diagram, context);
  const named = layered(diagram, { accessibleTitle: options.alt });
  return composeScene(named, drawing, { theme, grounded, description: kind.describe(diagram) });
}
