import type { ConceptDiagram } from './concept.js';
import type { GanttDiagram } from './gantt.js';
import type { GitDiagram } from './git.js';
import type { GraphDiagram } from './graph.js';
import type { GridDiagram } from './grid.js';
import type { HeatmapDiagram } from './heatmap.js';
import type { JourneyDiagram } from './journey.js';
import type { KanbanDiagram } from './kanban.js';
import type { PacketDiagram } from './packet.js';
import type { PieDiagram } from './pie.js';
import type { PlotDiagram } from './plot.js';
import type { QuadrantDiagram } from './quadrant.js';
import type { RadarDiagram } from './radar.js';
import type { SankeyDiagram } from './sankey.js';
import type { SequenceDiagram } from './sequence.js';
import type { SlopeDiagram } from './slope.js';
import type { TimelineDiagram } from './timeline.js';
import type { TreeDiagram } from './tree.js';
import type { TreemapDiagram } from './treemap.js';
import type { VennDiagram } from './venn.js';
import type { WireframeDiagram } from './wireframe.js';
import type { XyDiagram } from './xychart.js';

/** The model of a diagram, told apart by `kind`. */
export type Diagram =
  | ConceptDiagram
  | GanttDiagram
  | GitDiagram
  | GraphDiagram
  | GridDiagram
  | HeatmapDiagram
  | JourneyDiagram
  | KanbanDiagram
  | PacketDiagram
  | PieDiagram
  | PlotDiagram
  | QuadrantDiagram
  | RadarDiagram
  | SankeyDiagram
  | SequenceDiagram
  | SlopeDiagram
  | TimelineDiagram
  | TreeDiagram
  | TreemapDiagram
  | VennDiagram
  | WireframeDiagram
  | XyDiagram;
