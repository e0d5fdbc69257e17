import type { DiagramDocument } from '@inkfence/core';
import type { Invocation } from '../command-line/arguments.js';
import type { ExitCode } from '../command-line/exit.js';
import { columns, printable } from '../command-line/terminal.js';
import { loadSettings } from '../config/settings.js';
import { convertDiagram, drawDiagram } from '../drawing/diagram.js';
import { checkPaths, deliver } from '../drawing/one-diagram.js';
import { readSource, STANDARD_STREAM } from '../files/read.js';

interface Info {
  readonly type: string;
  readonly width: number;
  readonly height: number;
  readonly nodes: number;
  readonly edges: number;
  readonly groups: number;
  /** In UTF-8, for the source and each format that the diagram has. */
  readonly bytes: Readonly<Record<string, number>>;
}

/** A graph is counted as it is written, with what is invisible. Any other diagram is counted as it is drawn. */
function countsOf({ diagram, geometry }: DiagramDocument): Pick<Info, 'nodes' | 'edges' | 'groups'> {
  const { nodes = [], edges = [], groups = [] } = diagram.kind === 'graph' ? diagram : (geometry ?? {});
  return { nodes: nodes.length, edges: edges.length, groups: groups.length };
}

function table({ type, width, height, bytes, ...counts }: Info): string {
  const digits = String(Math.max(...Object.values(bytes))).length;
  const facts = [['type', printable(type)], ['size', `${width} x ${height} px`], ...Object.entries(counts)];
  const sizes = Object.entries(bytes).map(([name, count]) => [name, `${String(count).padStart(digits)} bytes`]);
  return columns([...facts.map((row) => row.map(String)), [], ...sizes]);
}

export async function run({ operands: [input = STANDARD_STREAM], flags }: Invocation): Promise<ExitCode> {
  checkPaths(input, flags);
  const settings = await loadSettings(flags);
  const source = await readSource(input, flags.encoding);
  const { result, problems } = drawDiagram(source, settings, { frame: flags.frame });
  if (!result) return deliver(undefined, problems, flags);

  const texts = new Map(Object.entries({ source: source.text, svg: `${result.svg}\n` }));
  for (const to of settings.renderer.targets) {
    const converted = convertDiagram(source, settings, { to, frame: flags.frame }).result;
    if (converted) texts.set(to, converted.text);
  }
  const { type, width, height } = result;
  const bytes = Object.fromEntries([...texts].map(([name, text]) => [name, Buffer.byteLength(text)]));
  const info: Info = { type, width, height, ...countsOf(JSON.parse(texts.get('json') ?? '')), bytes };
  return deliver(`${flags.json ? JSON.stringify(info, undefined, 2) : table(info)}\n`, problems, flags);
}
