import type { DiagramKind } from '../../src/diagrams/kind.js';
import { createRenderer, type Language, type RendererOptions } from '../../src/index.js';
import { readLabel } from '../../src/languages/rich-text/read-label.js';
import type { DiagramBase } from '../../src/model/base.js';
import type { Label } from '../../src/model/label.js';
import { nodeHook, rect, textIn } from '../../src/scene/items.js';
import { nodeSurface } from '../../src/scene/look.js';
import { linesOf } from '../../src/source/lines.js';
import { layoutText } from '../../src/text/block.js';
import type { Theme } from '../../src/theme/theme.js';

interface Cards extends DiagramBase {
  readonly labels: readonly Label[];
}

const language: Language = {
  names: ['cards'],
  extensions: [],
  detect: () => false,
  parse: ({ source, report }): Cards => ({
    kind: 'cards',
    type: 'cards',
    labels: linesOf(source).map((line) => readLabel(line, report)),
  }),
};

/** A renderer of the least diagram, a node for each line, which shows what its kind was handed. */
export function cardRenderer(options: RendererOptions = {}) {
  const handed: { theme?: Theme; today?: string } = {};
  const kind: DiagramKind<Cards> = {
    kind: 'cards',
    describe: () => 'Cards.',
    draw({ labels }, { theme, today }) {
      Object.assign(handed, { theme, today });
      const surface = nodeSurface(theme);
      return labels.map((label, index) => {
        const box = { x: 0, y: index * 60, width: 200, height: 40 };
        const text = textIn(layoutText(label, { size: theme.font.label }), box, surface.ink);
        return nodeHook(`n${index}`, [rect(box, surface, theme.radius), text]);
      });
    },
  };
  return { ...createRenderer({ language: 'cards', languages: [language], kinds: [kind], ...options }), handed };
}
