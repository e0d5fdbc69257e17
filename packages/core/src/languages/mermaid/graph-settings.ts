import { defined } from '../../model/fields.js';
import type { GraphDiagram } from '../../model/graph.js';
import type { Settings } from '../../source/settings.js';

type GraphSettings = Pick<GraphDiagram, 'nodeSpacing' | 'rankSpacing' | 'wrapWidth'>;

const MAX_SPACING = 400;
const NEVER_WRAP = 10_000;

/** The spacing and wrapping that a family's `section` of the config asks for. */
export function readGraphSettings(config: Settings, section: string): GraphSettings {
  const own = config.under(section);
  const settings: GraphSettings = {
    nodeSpacing: own.number('nodeSpacing', 0, MAX_SPACING),
    rankSpacing: own.number('rankSpacing', 0, MAX_SPACING),
    wrapWidth: config.boolean('markdownAutoWrap') === false ? NEVER_WRAP : own.number('wrappingWidth', 20, NEVER_WRAP),
  };
  return defined(settings);
}
