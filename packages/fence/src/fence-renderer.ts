import { createRenderer, type Diagnostic, DiagramError, type RenderOptions, type RenderResult } from '@inkfence/core';
import { fingerprintOf, openCache } from './cache.js';
import { enlarged, errorFigure, imageFigure, pageFigure, slideFigure } from './figure.js';
import { iconFileReader } from './icon-files.js';
import { packVersions } from './icon-packs.js';
import { createIds } from './ids.js';
import { fenceName, metaEntries } from './info.js';
import { createLocator, type Fence, type PageSource } from './locate.js';
import { readMeta, readSwitch } from './meta.js';
import { fromFolder } from './node.js';
import { checkOptions, type Options } from './options.js';
import { FenceError, formatProblem, type Problem } from './problem.js';
import { resolveOptions } from './resolve.js';

export interface DrawnFence {
  /** The `<figure>`, on one line. It is `undefined` when the code block is to stay, under `onError: 'keep'`. */
  readonly html: string | undefined;
  /** Errors and warnings, at their places in the Markdown file. */
  readonly problems: readonly Problem[];
}

/** Draws the fences of one page, whose ids it keeps apart. */
export interface Page {
  /** Throws `FenceError` for a broken fence under `onError: 'throw'`, and nothing otherwise. */
  draw(fence: Fence): DrawnFence;
}

export interface FenceRenderer {
  /** Whether a fence with this info string is to be drawn: its name is one of ours, and its meta has no `code`. */
  accepts(info: string): boolean;
  page(source?: PageSource): Page;
  /** Text that changes whenever the same page could come out differently, for a host that caches pages. */
  fingerprint(): string;
}

/** What an adapter knows of its host. */
export interface Host {
  /** Whether the pages are slides, where a diagram always fits and never scrolls. */
  readonly slides?: boolean;
  /** The folder that paths and packages in the options are found from; by default the working directory. */
  readonly root?: string;
}

interface Attempt {
  readonly result?: RenderResult;
  readonly diagnostics: readonly Diagnostic[];
}

function printProblem(problem: Problem): void {
  console.warn(formatProblem(problem));
}

function printCacheFailure({ message }: Error): void {
  console.warn(`Inkfence goes on without writing to its cache: ${message}`);
}

/** All that a Markdown plugin needs: which fences to take, and the figure for each. */
export function createFenceRenderer(options: Options = {}, host: Host = {}): FenceRenderer {
  checkOptions(options);
  const { fences, onError = 'show', output = 'inline', cache: folder, log = true, ...rest } = options;
  const core = resolveOptions(rest, host.root);
  const renderer = createRenderer(core);
  const names = new Set(fences?.map(fenceName) ?? renderer.fences);
  const drawingFingerprint = (): string => fingerprintOf([core, packVersions(host.root)]);
  const cache = folder ? openCache(fromFolder(host.root, folder), drawingFingerprint(), printCacheFailure) : undefined;
  const inlineFigure = host.slides ? slideFigure : pageFigure;
  const writeFigure = output === 'img' ? imageFigure : inlineFigure;
  const tell = log === true ? printProblem : log;

  function attempt(source: string, request: RenderOptions, path: string | undefined): Attempt {
    const read = core.readIconFile ?? iconFileReader(host.root, path);
    // A drawing that asked for a file is not cached, since the file may change, appear or go.
    let isSelfContained = true;
    const readIconFile =
      read &&
      ((file: string): string => {
        isSelfContained = false;
        return read(file);
      });
    const draw = (): RenderResult => renderer.render(source, { ...request, readIconFile });
    try {
      const result = cache ? cache.through([source, request], draw, () => isSelfContained) : draw();
      return { result, diagnostics: result.diagnostics };
    } catch (thrown) {
      if (thrown instanceof DiagramError) return { diagnostics: thrown.diagnostics };
      throw thrown;
    }
  }

  function accepts(info: string): boolean {
    if (!names.has(fenceName(info))) return false;
    return !metaEntries(info).some(({ key, value }) => key === 'code' && readSwitch(value));
  }

  function page(pageSource: PageSource = {}): Page {
    const locate = createLocator(pageSource);
    const nextId = createIds(core.id ?? 'inkfence');

    function draw(fence: Fence): DrawnFence {
      // Parsers differ over line ends and the last line break; the picture and its id must not.
      const source = fence.source.replace(/\r\n?/g, '\n').trimEnd();
      const name = fenceName(fence.info);
      const { meta, faults } = readMeta(metaEntries(fence.info));
      const { result, diagnostics } = attempt(
        source,
        {
          language: renderer.fences.includes(name) && name !== 'diagram' ? name : core.language,
          id: nextId(JSON.stringify(meta.overrides) + source),
          alt: meta.alt,
          frame: meta.frame,
          overrides: { ...core.overrides, ...meta.overrides },
        },
        pageSource.path,
      );
      const placed = faults.length + diagnostics.length > 0 ? locate(fence) : undefined;
      const problems = placed ? [...faults.map(placed.inMeta), ...diagnostics.map(placed.inSource)] : [];

      if (!result && onError === 'throw') throw new FenceError(problems);
      if (tell) for (const problem of problems) tell(problem);
      if (result) return { html: writeFigure(result, host.slides ? enlarged(result, meta) : meta), problems };
      return { html: onError === 'show' ? errorFigure(problems, source) : undefined, problems };
    }

    return { draw };
  }

  return { accepts, page, fingerprint: () => JSON.stringify([fences, onError, output]) + drawingFingerprint() };
}
