import { labelText } from '../../model/label.js';
import type { Widget, WireframeDiagram } from '../../model/wireframe.js';
import { readOut } from '../description.js';

const NAMES = {
  button: 'Button',
  input: 'Text field',
  dropdown: 'Dropdown',
  checkbox: 'Checkbox',
  radio: 'Radio button',
  toggle: 'Switch',
  image: 'Image',
  badge: 'Badge',
};

function entriesOf(widget: Widget): string[] {
  switch (widget.kind) {
    case 'container':
      return [widget.role === 'item' ? '' : labelText(widget.title), ...widget.children.flatMap(entriesOf)].filter(
        Boolean,
      );
    case 'table':
      return widget.rows.map((row) => `Row: ${row.flatMap(entriesOf).join(', ')}`);
    case 'tabs':
      return [
        `Tabs: ${widget.tabs.map(({ label, active }) => labelText(label) + (active ? ' (active)' : '')).join(', ')}`,
      ];
    case 'text':
      return [labelText(widget.label)];
    case 'code':
      return [`Code: ${widget.text.replace(/\s+/g, ' ')}`];
    case 'divider':
      return [];
    default: {
      const options = 'options' in widget ? widget.options?.join(', ') : undefined;
      const state = 'on' in widget ? (widget.on ? 'on' : 'off') : options;
      return [`${NAMES[widget.kind]}: ${labelText(widget.label)}${state ? ` (${state})` : ''}`];
    }
  }
}

export function describeWireframe({ screen }: WireframeDiagram): string {
  return readOut('A wireframe of a screen', entriesOf(screen));
}
