import { KINDS } from '../diagrams/index.js';
import type { DiagramKind } from '../diagrams/kind.js';
import { iconFinder } from '../icons/find.js';
import { searchIcons } from '../icons/search.js';
import { LANGUAGES } from '../languages/index.js';
import type { Language } from '../languages/language.js';
import type { Diagram } from '../model/index.js';
import { writeSvg } from '../output/svg.js';
import type { Scene } from '../scene/scene.js';
import { type Diagnostic, DiagramError } from '../source/diagnostic.js';
import type { ThemeOption } from '../theme/definition.js';
import { attempt } from './attempt.js';
import { ANY_LANGUAGE } from './choose-language.js';
import { themeNames } from './choose-theme.js';
import { drawDiagram } from './draw.js';
import { type ConvertOptions, layered, type RenderOptions } from './options.js';
import { type ReadOptions, readDiagram } from './read.js';
import { chooseWriter, TARGETS } from './writers.js';

export interface RenderResult {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** What was drawn: `flowchart`, `sequence`, `pyramid`. */
  readonly type: string;
  /** Warnings. Errors are thrown as a `DiagramError`. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ConvertResult {
  /** The whole output, which ends in a line break. */
  readonly text: string;
  readonly type: string;
  /** Warnings, among them one for each sort of thing that the target cannot hold. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Languages and the kinds of diagram that they need, as one value that a package can export. */
export interface Pack {
  readonly languages?: readonly Language[];
  readonly kinds?: readonly DiagramKind[];
}

/** Extensions, and defaults for every call. */
export interface RendererOptions extends RenderOptions {
  /** More languages. One that shares a name with a built-in language takes its place. */
  readonly languages?: readonly Language[];
  /** More kinds of diagram, for languages whose model is their own. */
  readonly kinds?: readonly DiagramKind[];
  /** More languages and kinds, in packs. They come after `languages` and `kinds`, and an earlier pack wins. */
  readonly packs?: readonly Pack[];
  /** More themes, by the name that diagrams ask for. One with a built-in name takes its place. */
  readonly themes?: Readonly<Record<string, ThemeOption>>;
}

export interface Renderer {
  /** Draws a diagram. Throws `DiagramError`, and nothing else, for source that cannot be drawn. */
  render(source: string, options?: RenderOptions): RenderResult;
  /** Every error and warning that `render` would give. Never throws. */
  check(source: string, options?: RenderOptions): readonly Diagnostic[];
  /** The model of a diagram, without geometry. Throws `DiagramError` like `render`. */
  parse(source: string, options?: RenderOptions): Diagram;
  /** Writes a diagram as terminal text, as JSON or in another language. Throws `DiagramError` like `render`. */
  convert(source: string, options: ConvertOptions): ConvertResult;
  /** What `convert` takes as `to`. */
  readonly targets: readonly string[];
  /** The fence names that this renderer draws, in lower case. */
  readonly fences: readonly string[];
  /** The fence name for each file extension, such as `.mmd`. */
  readonly extensions: ReadonlyMap<string, string>;
  /** The names of its themes, in lower case. */
  readonly themes: readonly string[];
  /** Icons whose names hold every word of the query, as `pack:name`, best first. `pack:words` searches one pack. */
  searchIcons(query: string): string[];
}

/** `render`, `check`, `parse` and `convert` with more languages, themes and icons, and other defaults. */
export function createRenderer({
  languages: added = [],
  kinds: addedKinds = [],
  packs = [],
  themes: addedThemes = {},
  ...defaults
}: RendererOptions = {}): Renderer {
  const languages = [...new Set([...added, ...packs.flatMap((pack) => pack.languages ?? []), ...LANGUAGES])];
  const kinds = [...addedKinds, ...packs.flatMap((pack) => pack.kinds ?? []), ...KINDS];
  const themes = new Map(Object.entries(addedThemes).map(([name, theme]) => [name.toLowerCase(), theme]));

  function optionsOf(given: RenderOptions | undefined): ReadOptions {
    const isFrameOptional = defaults.frame !== undefined && given?.frame === undefined;
    return { ...layered<RenderOptions>(defaults, given), isFrameOptional };
  }

  function render(source: string, given?: RenderOptions): RenderResult {
    const options = optionsOf(given);
    const { result, diagnostics } = attempt(source, options.limits, (text, report) => {
      const diagram = readDiagram(text, options, languages, report);
      const findIcon = iconFinder(options.icons, report, options.readIconFile);
      const scene = drawDiagram(diagram, kinds, options, report, themes, findIcon);
      const svg = writeSvg(scene, { id: options.id, findIcon });
      return { svg, width: scene.width, height: scene.height, type: diagram.type };
    });
    return { ...result, diagnostics };
  }

  function check(source: string, options?: RenderOptions): readonly Diagnostic[] {
    try {
      return render(source, options).diagnostics;
    } catch (thrown) {
      if (thrown instanceof DiagramError) return thrown.diagnostics;
      throw thrown;
    }
  }

  function parse(source: string, given?: RenderOptions): Diagram {
    const options = optionsOf(given);
    return attempt(source, options.limits, (text, report) => readDiagram(text, options, languages, report))
      .result as Diagram;
  }

  function convert(source: string, { to, color = false, ...given }: ConvertOptions): ConvertResult {
    const options = optionsOf(given);
    const { result, diagnostics } = attempt(source, options.limits, (text, report) => {
      const write = chooseWriter(to, report);
      const diagram = readDiagram(text, options, languages, report);
      const draw = (): Scene =>
        drawDiagram(diagram, kinds, options, report, themes, iconFinder(options.icons, report, options.readIconFile));
      return { text: write(diagram as Diagram, { report, color, draw }), type: diagram.type };
    });
    return { ...result, diagnostics };
  }

  const fences = [...new Set([ANY_LANGUAGE, ...languages.flatMap(({ names }) => names)])];
  const extensions = new Map(
    languages.toReversed().flatMap(({ names, extensions }) => extensions.map((extension) => [extension, names[0]])),
  );
  return {
    render,
    check,
    parse,
    convert,
    targets: TARGETS,
    fences,
    extensions,
    themes: themeNames(themes),
    searchIcons: (query) => searchIcons(query, defaults.icons),
  };
}
