import { expect, test } from 'vitest';
import type { DiagramKind } from '../../src/diagrams/kind.js';
import { circle, line, nodeHook, rect, textAt, textIn } from '../../src/scene/items.js';
import { nodeSurface } from '../../src/scene/look.js';
import { layoutText } from '../../src/text/block.js';
import { cardRenderer } from '../support/cards.js';

const COLUMNS = 4;
const GAP = 8;

/** A theme's name, two nodes and its first ten hues. */
const swatch: DiagramKind = {
  kind: 'cards',
  describe: () => 'Two nodes and ten hues.',
  draw({ title = [] }, { theme }) {
    const { soft, border, ink } = theme.hue(1);
    const nodes = [nodeSurface(theme), { fill: soft, stroke: border, ink }].map((surface, index) => {
      const box = { x: index * 104, y: 28, width: 76, height: 36 };
      const text = layoutText(index ? 'Ship' : 'Build', { size: theme.font.label });
      return nodeHook(`n${index}`, [rect(box, surface, theme.radius), textIn(text, box, surface.ink)]);
    });
    return [
      textAt(layoutText(title, { size: 13, bold: true }), { x: 0, y: 0 }, theme.colors.text, 'left', 'top'),
      line({ x: 76, y: 46 }, { x: 104, y: 46 }, { stroke: theme.colors.line }),
      ...nodes,
      ...Array.from({ length: 10 }, (_, index) =>
        circle({ x: 7 + index * 18.4, y: 84 }, 7, { fill: theme.hue(index).solid }),
      ),
    ];
  },
};

test('the gallery in the docs shows every named theme', async () => {
  const named = cardRenderer().themes.filter((name) => name !== 'auto');
  const pictures = named.map((theme) => {
    const title = [{ kind: 'text', text: theme }] as const;
    const kinds = [
      { ...swatch, draw: (diagram, context) => swatch.draw({ ...diagram, title }, context) } as DiagramKind,
    ];
    return cardRenderer({ kinds }).render('-', { theme, id: theme, alt: theme });
  });
  const [across, down] = [pictures[0]!.width + GAP, pictures[0]!.height + GAP];
  const cells = pictures.map(({ svg }, index) =>
    svg.replace('<svg ', `<svg x="${(index % COLUMNS) * across}" y="${Math.floor(index / COLUMNS) * down}" `),
  );
  const [width, height] = [COLUMNS * across - GAP, Math.ceil(named.length / COLUMNS) * down - GAP];
  const size = `viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"`;
  await expect(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${cells.join('\n')}\n</svg>\n`).toMatchFileSnapshot(
    '../../../../fixtures/themes/gallery.svg',
  );
});
