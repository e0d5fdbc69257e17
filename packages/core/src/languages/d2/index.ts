import type { DiagramBase } from '../../model/base.js';
import { present } from '../../model/fields.js';
import type { Label } from '../../model/label.js';
import { Notices } from '../../source/notices.js';
import type { Language, ParseContext } from '../language.js';
import { groundAppearance } from '../styling/ground.js';
import { propertyAt } from './board.js';
import { compile } from './compile.js';
import { detect } from './detect.js';
import { readGraph } from './graph.js';
import { labelOf } from './labels.js';
import { colorOf } from './looks.js';
import { Properties, type Reading } from './properties.js';
import { readSequence } from './sequence.js';
import { shapeOf } from './shapes.js';
import { readStatements } from './syntax.js';

/** The variables that D2 itself reads, and what stands in their place here. */
const SPECIAL_VARIABLES = {
  'd2-config': '"d2-config" has no effect: the theme and the layout are Inkfence\'s.',
  'd2-legend': 'The legend in "d2-legend" is not drawn.',
};

/** D2 has no title but a lone shape that is kept at the top. It is taken off the board, and drawn as a title is. */
function takeTitle(reading: Reading): Label | undefined {
  const { board } = reading;
  const field = [...board.root.shapes.values()].find(({ properties, shapes, connections }) => {
    const near = properties.get('near')?.values[0]?.text;
    return near === 'top-center' && !shapes.size && !connections.size;
  });
  if (!field || board.root.shapes.size === 1) return undefined;
  board.remove(field);
  const properties = new Properties(field, reading);
  const label = labelOf(properties);
  properties.get('near');
  shapeOf(properties);
  properties.finish('the title');
  return label.map((inline) => (inline.kind === 'text' ? present({ ...inline, scale: undefined }) : inline));
}

function parse({ source, report }: ParseContext): DiagramBase {
  const notices = new Notices(report);
  const board = compile(readStatements(source, report), notices);
  const reading = { board, notices };
  for (const [name, message] of Object.entries(SPECIAL_VARIABLES)) {
    const variable = propertyAt(board.root, ['vars', name]);
    if (variable) notices.noEffect(message, variable.name);
  }
  const root = new Properties(board.root, reading);
  const title = root.label ? labelOf(root) : takeTitle(reading);
  const shape = shapeOf(root);
  if (shape && shape !== 'sequence_diagram')
    notices.noEffect('The board can only have the shape "sequence_diagram".', root.get('shape'));
  const diagram =
    shape === 'sequence_diagram' ? readSequence(board.root, [...board.connections], reading) : readGraph(root);
  const appearance = groundAppearance(colorOf(root, 'style.fill'));
  root.finish('the board');
  return present({ ...diagram, title, appearance });
}

/** Terrastruct's D2. */
export const d2: Language = { names: ['d2'], extensions: ['.d2'], detect, parse };
