import type { WireframeDiagram } from '../../model/wireframe.js';
import type { DiagramKind } from '../kind.js';
import { describeWireframe } from './describe.js';
import { drawScreen } from './screen.js';

export const wireframeKind: DiagramKind<WireframeDiagram> = {
  kind: 'wireframe',
  draw: (diagram, { theme }) => drawScreen(diagram, theme),
  describe: describeWireframe,
};
