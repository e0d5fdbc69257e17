import type { Label } from '../../../model/label.js';
import type { Style } from '../../../model/style.js';
import type { VennDiagram, VennRegion } from '../../../model/venn.js';
import { quoted } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readStyle } from '../../styling/css.js';
import { ChartSettings } from '../chart/settings.js';
import { eatString, expectEnd, expectStatement, takeAmount } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';

const ID = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*/uy;
const STATEMENTS = ['title', 'set', 'union', 'text', 'style'];

/** A set, or an overlap of several. */
interface Region {
  readonly sets: readonly string[];
  label: Label;
  size?: number;
  readonly items: { readonly id: string; readonly label: Label }[];
}

function keyOf(ids: readonly Slice[]): string {
  return [...new Set(ids.map(({ text }) => text))].sort().join('\n');
}

function takeIds(scanner: Scanner): [Slice, ...Slice[]] {
  const takeId = (): Slice => {
    scanner.skipSpaces();
    const id = eatString(scanner) ?? scanner.expect(ID, 'a name');
    scanner.skipSpaces();
    return id;
  };
  const ids: [Slice, ...Slice[]] = [takeId()];
  while (scanner.eat(',')) ids.push(takeId());
  return ids;
}

class VennReader {
  private readonly regions = new Map<string, Region>();
  private readonly styles = new Map<string, { readonly mention: Slice; readonly style: Style }>();
  private readonly itemIds = new Set<string>();
  private latest?: Region;

  constructor(private readonly reader: MermaidReader) {}

  readLine(line: Slice): void {
    const scanner = new Scanner(line, this.reader.report);
    if (scanner.eatWord('set')) this.readRegion(scanner, false);
    else if (scanner.eatWord('union')) this.readRegion(scanner, true);
    else if (scanner.eatWord('text')) this.readText(scanner);
    else if (scanner.eatWord('style')) this.readStyle(scanner);
    else expectStatement(scanner, STATEMENTS);
    expectEnd(scanner);
  }

  finish(): Pick<VennDiagram, 'sets' | 'overlaps'> {
    for (const [key, { mention }] of this.styles) {
      if (this.regions.has(key) || this.itemIds.has(key)) continue;
      const hint = didYouMean(key, [...this.regions.keys(), ...this.itemIds]);
      this.reader.report.warn('unknown-id', 'This style names no set, union or text of the diagram.', mention, hint);
    }
    const color = new ChartSettings(this.reader).color('vennSetTextColor');
    const all = Array.from(this.regions, ([key, { sets, label, size, items }]) => {
      const listed = items.map((item) => ({ label: item.label, style: this.styles.get(item.id)?.style }));
      const region: VennRegion = { label, size, items: listed, style: { color, ...this.styles.get(key)?.style } };
      return { key, sets, region };
    });
    return {
      sets: all.filter(({ sets }) => sets.length === 1).map(({ key, region }) => ({ id: key, ...region })),
      overlaps: all.filter(({ sets }) => sets.length > 1).map(({ sets, region }) => ({ sets, ...region })),
    };
  }

  private eatLabel(scanner: Scanner): Label | undefined {
    if (!scanner.eat(/\[\s*/y)) return undefined;
    const label = this.reader.label(eatString(scanner) ?? scanner.expect(/[^\]]*/y, 'a label'));
    scanner.expect(/\s*\]\s*/y, '"]" after the label');
    return label;
  }

  /** The region of sets that are all defined already. */
  private regionOf(ids: readonly Slice[]): Region {
    for (const id of ids) {
      if (this.regions.has(id.text)) continue;
      const hint = didYouMean(id.text, this.regions.keys()) ?? 'Define it first, with "set".';
      this.reader.report.fail('unknown-id', `There is no set ${quoted(id.text)}.`, id, hint);
    }
    const key = keyOf(ids);
    const region = this.regions.get(key) ?? { sets: key.split('\n'), label: [], items: [] };
    this.regions.set(key, region);
    return region;
  }

  private readRegion(scanner: Scanner, isUnion: boolean): void {
    const ids = takeIds(scanner);
    const [first, second] = ids;
    const { report } = this.reader;
    if (isUnion && !second) report.fail('syntax', 'A union needs two or more sets.', first, 'Write union A,B.');
    if (!isUnion && second) report.fail('syntax', 'A set has one name.', second, 'Use "union" for an overlap.');
    if (!isUnion && !this.regions.has(first.text)) {
      this.regions.set(first.text, { sets: [first.text], label: this.reader.label(first), items: [] });
    }
    const region = this.regionOf(ids);
    region.label = this.eatLabel(scanner) ?? region.label;
    if (scanner.eat(':')) region.size = takeAmount(scanner, isUnion ? 'A union' : 'A set');
    this.latest = region;
  }

  /** `text id["Label"]` joins the latest region; `text A,B id["Label"]` names its own. */
  private readText(scanner: Scanner): void {
    const names = takeIds(scanner);
    const namesRegion = !scanner.done && !scanner.sees(/[[;]/y);
    const [id] = namesRegion ? takeIds(scanner) : names;
    const region = namesRegion || names.length > 1 ? this.regionOf(names) : this.latest;
    if (!region) this.reader.report.fail('syntax', 'A text must follow a set or a union.', id);
    region.items.push({ id: id.text, label: this.eatLabel(scanner) ?? this.reader.label(id) });
    this.itemIds.add(id.text);
  }

  private readStyle(scanner: Scanner): void {
    const ids = takeIds(scanner);
    const key = keyOf(ids);
    const style = readStyle(scanner.takeRest(), this.reader.report);
    this.styles.set(key, { mention: ids[0], style: { ...this.styles.get(key)?.style, ...style } });
  }
}

function parse(reader: MermaidReader): VennDiagram {
  const regions = new VennReader(reader);
  let statements = 0;
  reader.eachLine((line) => {
    reader.report.limit('nodes', ++statements, line);
    regions.readLine(line);
  });
  const settings = new ChartSettings(reader);
  return {
    kind: 'venn',
    type: 'venn',
    ...settings.title('vennTitleTextColor', 'venn.titleFontSize'),
    ...settings.size('venn.width', 'venn.height'),
    ...regions.finish(),
  };
}

export const venn: MermaidFamily = { keywords: ['venn'], parse };
