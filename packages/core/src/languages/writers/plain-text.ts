import { type Label, labelText } from '../../model/label.js';
import type { Losses } from './losses.js';

/** The words and line breaks of a label, for a place that holds nothing more. Icons and emphasis are noted as lost. */
export function plainText(losses: Losses, label: Label, place: string): string {
  for (const inline of label) {
    const { kind, text: _text, ...marks } = { text: '', ...inline };
    if (kind === 'icon') losses.note('icons', place);
    else if (Object.values(marks).some(Boolean)) losses.note('rich text', place, 'written as plain text');
  }
  return labelText(label, '\n');
}
