import type { GraphElement, GraphNode, RecordField } from './graph.js';
import { type Label, plainLabel } from './label.js';

/** The labels that show something, one under the other. */
export function stackLabels(labels: readonly (Label | undefined)[]): Label {
  const shown = labels.filter((label): label is Label => Boolean(label?.length));
  return shown.flatMap((label, index): Label => (index ? [{ kind: 'break' }, ...label] : label));
}

/** The labels that show something, on one line. */
export function joinLabels(labels: readonly (Label | undefined)[], separator: string): Label {
  const shown = labels.filter((label): label is Label => Boolean(label?.length));
  return shown.flatMap((label, index): Label => (index ? [...plainLabel(separator), ...label] : label));
}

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
