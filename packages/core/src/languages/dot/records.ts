import type { RecordField } from '../../model/graph.js';
import type { Notices } from '../../source/notices.js';
import type { Slice } from '../../source/span.js';
import { textLabel } from './labels.js';
import type { Ports } from './ports.js';

/** A port, an escaped character, a run of text, or a separator. */
const PIECE = /<[^<>]*>|\\.|[^\\<{|}]+|./gs;

/** The fields of a record's label: `|` parts them, and braces turn the direction. Nothing, with a warning, if they do not pair. */
export function readRecord(value: Slice, notices: Notices, ports: Ports): RecordField[] | undefined {
  const { report } = notices;
  const outer: RecordField[][] = [];
  let fields: RecordField[] = [];
  let text = '';
  let afterList = false;
  let count = 0;
  let cells = 0;
  let port: string | undefined;

  function endField(evenIfEmpty: boolean): void {
    report.limit('nodes', ++count, value);
    if (evenIfEmpty || text.trim()) {
      fields.push({ label: textLabel({ ...value, text }, notices) });
      if (port && !ports.has(port)) ports.set(port, cells);
      cells++;
    }
    text = '';
    port = undefined;
  }

  function unpaired(): undefined {
    const hint = (): string => 'Write a brace that is text as \\{ or \\}.';
    notices.warn('bad-label', 'The braces of this record do not pair, so it is shown as text.', value, hint);
    return undefined;
  }

  for (const [piece] of value.text.matchAll(PIECE)) {
    if (piece === '{') {
      endField(false);
      report.limit('depth', outer.push(fields), value);
      fields = [];
    } else if (piece === '}') {
      endField(!afterList);
      const list = { fields };
      const holder = outer.pop();
      if (!holder) return unpaired();
      fields = holder;
      fields.push(list);
    } else if (piece === '|') endField(!afterList);
    else if (/^<.*>$/s.test(piece)) port = piece.slice(1, -1).trim();
    else text += piece;
    if ('{|}'.includes(piece)) afterList = piece === '}';
  }
  endField(!afterList);
  return outer.length ? unpaired() : fields;
}
