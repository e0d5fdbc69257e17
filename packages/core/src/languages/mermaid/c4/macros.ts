import type { GraphHue } from '../../../model/graph.js';
import type { Shape } from '../../../model/shape.js';

interface Signature {
  readonly parameters: readonly string[];
}

export interface ElementMacro extends Signature {
  readonly kind: 'element';
  readonly caption: string;
  readonly shape: Shape;
  readonly hue: GraphHue;
}

export interface BoundaryMacro extends Signature {
  readonly kind: 'boundary';
  /** Shown under the title when the call names no type. */
  readonly caption?: string;
  /** A machine or a runtime, which is drawn as a solid panel. */
  readonly isDeployed?: boolean;
}

export interface RelationMacro extends Signature {
  readonly kind: 'relation';
  readonly heads: 'to' | 'from' | 'both';
  /** Whether its target comes before its source in the layout. */
  readonly backward?: boolean;
  /** Whether it asks for its target to stand to the left or the right, which ranks cannot give. */
  readonly sideways?: boolean;
}

export interface OtherMacro extends Signature {
  readonly kind: 'element-style' | 'relation-style' | 'element-tag' | 'relation-tag' | 'ignored';
}

export type Macro = ElementMacro | BoundaryMacro | RelationMacro | OtherMacro;

const TAIL = ['sprite', 'tags', 'link'];
const ELEMENT_LOOK = ['bgColor', 'fontColor', 'borderColor', 'shadowing', 'shape', 'sprite', 'techn'];
const LEGEND = ['legendText', 'legendSprite'];
const RELATION = ['from', 'to', 'label', 'techn', 'descr', ...TAIL];
const SHAPES = { '': 'rectangle', Db: 'cylinder', Queue: 'horizontal-cylinder' } as const;
const HUES = { Person: 3, System: 0, Container: 1, Component: 7 };

function elements(): [string, Macro][] {
  return Object.entries(HUES).flatMap(([level, hue]) => {
    const hasTechnology = level === 'Container' || level === 'Component';
    const parameters = ['alias', 'label', ...(hasTechnology ? ['techn'] : []), 'descr', ...TAIL];
    const caption = level === 'System' ? 'Software System' : level;
    const forms = Object.entries(level === 'Person' ? ({ '': 'person' } as const) : SHAPES);
    return forms.flatMap(([form, shape]): [string, Macro][] => [
      [level + form, { kind: 'element', parameters, caption, shape, hue }],
      [`${level}${form}_Ext`, { kind: 'element', parameters, caption, shape, hue: 'gray' }],
    ]);
  });
}

function named(names: string, macro: Macro): [string, Macro][] {
  return names.split(' ').map((name) => [name, macro]);
}

/** Every macro by its name. */
export function macroTable(): Map<string, Macro> {
  return new Map([
    ...elements(),
    ...named('Boundary', { kind: 'boundary', parameters: ['alias', 'label', 'type', 'tags', 'link'] }),
    ...['Enterprise', 'System', 'Container'].flatMap((caption) =>
      named(`${caption}_Boundary`, { kind: 'boundary', caption, parameters: ['alias', 'label', 'tags', 'link'] }),
    ),
    ...named('Deployment_Node Deployment_Node_L Deployment_Node_R Node Node_L Node_R', {
      kind: 'boundary',
      isDeployed: true,
      parameters: ['alias', 'label', 'type', 'descr', ...TAIL],
    }),
    ...named('Rel Rel_D Rel_Down', { kind: 'relation', heads: 'to', parameters: RELATION }),
    ...named('Rel_R Rel_Right Rel_L Rel_Left', { kind: 'relation', heads: 'to', sideways: true, parameters: RELATION }),
    ...named('Rel_U Rel_Up', { kind: 'relation', heads: 'to', backward: true, parameters: RELATION }),
    ...named('Rel_Back', { kind: 'relation', heads: 'from', backward: true, parameters: RELATION }),
    ...named('BiRel', { kind: 'relation', heads: 'both', parameters: RELATION }),
    ...named('RelIndex', { kind: 'relation', heads: 'to', parameters: ['index', ...RELATION] }),
    ...named('UpdateElementStyle', { kind: 'element-style', parameters: ['elementName', ...ELEMENT_LOOK, ...LEGEND] }),
    ...named('UpdateRelStyle', {
      kind: 'relation-style',
      parameters: ['from', 'to', 'textColor', 'lineColor', 'offsetX', 'offsetY'],
    }),
    ...named('AddElementTag', { kind: 'element-tag', parameters: ['tagStereo', ...ELEMENT_LOOK, ...LEGEND] }),
    ...named('AddRelTag', {
      kind: 'relation-tag',
      parameters: ['tagStereo', 'textColor', 'lineColor', 'lineStyle', 'sprite', 'techn', ...LEGEND],
    }),
    ...named(
      'UpdateLayoutConfig Lay_U Lay_Up Lay_D Lay_Down Lay_L Lay_Left Lay_R Lay_Right ' +
        'SHOW_LEGEND LAYOUT_WITH_LEGEND LAYOUT_TOP_DOWN LAYOUT_LEFT_RIGHT',
      { kind: 'ignored', parameters: [] },
    ),
  ]);
}
