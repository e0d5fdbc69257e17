import type { ChartSize, Lettering, Ruling } from '../../../model/chart.js';
import type { Label } from '../../../model/label.js';
import type { Color } from '../../../model/style.js';
import type { Settings } from '../../../source/settings.js';
import { colorSetting, readColor } from '../../styling/color.js';
import type { MermaidReader } from '../reader.js';

/** The size of a title, of which an author's size is a multiple. */
const TITLE_SIZE = 18;

/** The settings that Mermaid's charts have in common, read by their path under `config`. */
export class ChartSettings {
  private readonly config: Settings;

  constructor(private readonly reader: MermaidReader) {
    this.config = reader.config;
  }

  /** A colour among `themeVariables`. Hex digits may lack their `#`. */
  color(variable: string): Color | undefined {
    const path = `themeVariables.${variable}`;
    const text = this.config.string(path) ?? '';
    if (/^[\da-f]{6}$/i.test(text)) return readColor(`#${text}`, this.config.spanOf(path), this.reader.report);
    return colorSetting(this.config, path, this.reader.report);
  }

  fontSize(path: string): number | undefined {
    return this.config.number(path, 6, 96);
  }

  /** Whether a `show…` setting is turned off. */
  isOff(path: string): boolean {
    return this.config.boolean(path) === false;
  }

  lettering(colorVariable: string, sizePath: string): Lettering {
    return { color: this.color(colorVariable), fontSize: this.fontSize(sizePath) };
  }

  ruling(colorVariable: string, widthPath: string): Ruling {
    return { color: this.color(colorVariable), width: this.config.number(widthPath, 0, 24) };
  }

  size(widthPath: string, heightPath: string): ChartSize {
    return { width: this.config.number(widthPath, 50, 5000), height: this.config.number(heightPath, 50, 5000) };
  }

  /** The `title` statement in its author's colour and size, to spread into the model. Call it after the last line. */
  title(colorVariable: string, sizePath: string): { title?: Label } {
    const { title } = this.reader.headings;
    if (!title) return {};
    const { color, fontSize } = this.lettering(colorVariable, sizePath);
    const marks = { ...(color ? { color } : {}), ...(fontSize ? { scale: fontSize / TITLE_SIZE } : {}) };
    return { title: title.map((inline) => (inline.kind === 'text' ? { ...marks, ...inline } : inline)) };
  }
}
