import type { GraphElement, GraphNode, RecordField } from './graph.js';
import { joinLabels, type Label, plainLabel, stackLabels } from './label.js';

export function fieldLabels(field: RecordField): Label[] {
  return 'label' in field ? [field.label] : field.fields.flatMap(fieldLabels);
}

/** The label of a group or an edge, with its detail under it. */
export function wordingOf({ label, detail }: GraphElement & { readonly label?: Label }): Label {
  return stackLabels([label, detail]);
}

/** What a node says above its compartments. */
export function headingOf({ stereotypes = [], label, record, detail, body }: GraphNode): Label {
  const marks = stereotypes.map((name) => plainLabel(`«${name}»`));
  return stackLabels([...marks, ...(record ? fieldLabels(record) : [label]), detail, body]);
}

/** Each row of each compartment, as one line. */
export function rowsOf({ compartments = [] }: GraphNode): Label[][] {
  return compartments.map(({ rows }) =>
    rows.map((cells) =>
      joinLabels(
        cells.map(({ label }) => label),
        ' ',
      ),
    ),
  );
}
