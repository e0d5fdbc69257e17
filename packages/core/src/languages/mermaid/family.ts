import type { DiagramBase } from '../../model/base.js';
import type { MermaidReader } from './reader.js';

/** One of Mermaid's diagram types. */
export interface MermaidFamily {
  /** The words that open it. Each is accepted in any letter case, with or without `-beta`. */
  readonly keywords: readonly string[];
  /** Reads what follows the keyword. The title and the accessible texts are added to the result. */
  parse(reader: MermaidReader): DiagramBase;
}
