import type { CustomIcon } from '../../model/custom-icon.js';
import type { GridBadge, GridCorner, GridDisc } from '../../model/grid.js';
import { plainLabel } from '../../model/label.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { type Document, readTone } from './document.js';
import { Fields } from './fields.js';
import { itemsOf, scalar, textOf, type Value } from './values.js';

const CORNERS: readonly GridCorner[] = ['top-right', 'top-left', 'bottom-right', 'bottom-left'];
const LABEL_SIDES = new Map<string, GridDisc['labelSide']>([
  ...CORNERS.map((corner) => [corner, corner] as const),
  ['top-center', 'top'],
  ['bottom-center', 'bottom'],
  ['left-center', 'left'],
  ['right-center', 'right'],
]);
const PRESETS = new Map<string, readonly [icon: string, hue: GridBadge['hue'], form: GridBadge['form']]>([
  ['check', ['circle-check', 'green', 'round']],
  ['star', ['star', 'yellow', 'plate']],
  ['alert', ['alert-circle', 'red', 'round']],
  ['info', ['info-circle', 'cyan', 'round']],
  ['help', ['help-circle', 'cyan', 'round']],
  ['lock', ['lock', 'gray', 'plate']],
  ['flag', ['flag', 'red', 'plate']],
  ['heart', ['heart', 'pink', 'plate']],
]);
/** The share of its cell that a disc takes unless told otherwise. */
const USUAL_SIZE = 0.45;
const BADGE_SIZE = 0.3;
/** `tabler/user`, `tabler/filled/star`, `logos:redis`. A path has a dot in it. */
const PACK_ICON = /^[\w-]+(?:[/:][\w-]+){1,2}$/;

function readIcon(fields: Fields, key: string, usualTheme: string, { icons }: Document): CustomIcon | undefined {
  const tinted = (fields.choice('iconTheme', ['theme', 'native']) ?? usualTheme) === 'theme';
  const clip = fields.choice('clip', ['square', 'circle', 'none']);
  if (clip === 'none') {
    fields.report.warn(
      'no-effect',
      '"clip=none" has no effect: a picture stays inside its ring.',
      fields.spanOf('clip'),
    );
  }
  const name = fields.text(key);
  if (!name) return undefined;
  const source = textOf(icons.get(name)) ?? name;
  const span = fields.spanOf(key);
  return PACK_ICON.test(source) ? { name: source, span } : { name, span, source, tinted, round: clip === 'circle' };
}

function readBadge(value: Value, owner: Fields, document: Document): GridBadge[] {
  const { report } = owner;
  const values = value.kind === 'object' ? value.fields : new Map([['preset', value]]);
  const fields = new Fields(values, value.span, 'a badge', report);
  const name = fields.text('preset');
  const [glyph, hue, form = 'bare'] = PRESETS.get(name ?? '') ?? [];
  const own = readIcon(fields, 'icon', 'native', document);
  const icon = own ?? (glyph ? { name: `tabler:${glyph}-filled` } : undefined);
  const corner = fields.choice('position', CORNERS) ?? 'top-right';
  const size = fields.number('size', 0.05, 1) ?? BADGE_SIZE;
  const tone = readTone(fields, 'color', document);
  fields.warnUnused();
  if (icon) return [{ icon, corner, size, tone, hue, form: own ? 'bare' : form }];
  const message = name
    ? `There is no badge named ${quoted(name)}; it is left out.`
    : 'This badge has no "preset" or "icon"; it is left out.';
  const hint = didYouMean(name ?? '', PRESETS.keys()) ?? `The badges are ${[...PRESETS.keys()].join(', ')}.`;
  report.warn('unknown-badge', message, fields.spanOf('preset'), hint);
  return [];
}

/** The declarations of `style="label-direction: top-right; leader-length: 2"`. */
function styleOf(fields: Fields): Fields {
  const span = fields.spanOf('style');
  const declarations = (fields.text('style') ?? '').split(';').filter((declaration) => declaration.trim());
  const values = declarations.map((declaration): [string, Value] => {
    const [property = '', ...value] = declaration.split(':');
    return [property.trim(), scalar(value.join(':').trim(), span)];
  });
  return new Fields(new Map(values), span, "an icon's style", fields.report);
}

export function readDisc(fields: Fields, document: Document): GridDisc {
  const icon = readIcon(fields, 'src', 'theme', document);
  const text = fields.text('text');
  const [size, sizeScale] = [fields.number('size', 0.05, 1), fields.number('sizeScale', 0.1, 10)];
  const style = styleOf(fields);
  const sides = [...LABEL_SIDES.keys()];
  const [styledSide, side] = [style.choice('label-direction', sides), fields.choice('labelDirection', sides)];
  const [styledReach, reach] = [style.number('leader-length', 1, 3), fields.number('leaderLength', 1, 3)];
  style.warnUnused();
  const badges = itemsOf(fields.value('badges'));
  fields.report.limit('nodes', badges.length, fields.spanOf('badges'));
  return {
    kind: 'disc',
    ...(text ? { text: plainLabel(text) } : { icon }),
    scale: size === undefined ? sizeScale : size / USUAL_SIZE,
    badges: badges.flatMap((badge) => readBadge(badge, fields, document)),
    labelSide: LABEL_SIDES.get(side ?? styledSide ?? ''),
    labelReach: reach ?? styledReach,
  };
}
