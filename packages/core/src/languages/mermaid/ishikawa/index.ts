import type { TreeDiagram } from '../../../model/tree.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { TreeBuilder } from '../tree-builder.js';

function parse(reader: MermaidReader): TreeDiagram {
  const builder = new TreeBuilder(reader.report);
  reader.eachLine(
    (line) => {
      // The first line is the effect, however it is indented.
      const indent = builder.nodes.length ? line.indent : -1;
      builder.add({ id: line.text, label: reader.label(line) }, indent, line);
    },
    { title: false },
  );
  return { kind: 'tree', type: 'ishikawa', style: 'fishbone', roots: builder.roots };
}

export const ishikawa: MermaidFamily = { keywords: ['ishikawa'], parse };
