import type { IconReference } from '../../../model/label.js';
import type { Settings } from '../../../source/settings.js';
import type { Span } from '../../../source/span.js';

const STANDARD = { file: 'tabler:file', folder: 'tabler:folder' };
/** `archive.tar.gz` has two endings; no name is asked for more than this. */
const MAX_ENDINGS = 3;

/** Chooses the icon of each row from its own `icon(…)` and the `treeView` settings. */
export class RowIcons {
  private readonly shown: boolean;
  private readonly pack: string | undefined;

  constructor(private readonly settings: Settings) {
    this.shown = settings.boolean('showIcons') ?? false;
    this.pack = settings.string('defaultIconPack');
  }

  /** The icon that an author named; `none` is no icon. */
  named(name: string, span?: Span): IconReference | undefined {
    if (!name || name === 'none') return undefined;
    if (name === 'file' || name === 'folder') return { name: STANDARD[name] };
    return { name: this.pack && !name.includes(':') ? `${this.pack}:${name}` : name, ...(span ? { span } : {}) };
  }

  /** The icon of a row that names none. */
  implied(filename: string, isFolder: boolean): IconReference | undefined {
    if (!this.shown) return undefined;
    if (isFolder) return { name: STANDARD.folder };
    const parts = filename.split('.').slice(1).slice(-MAX_ENDINGS);
    const endings = parts.map((_, index) => parts.slice(index).join('.'));
    const paths = [
      `filenameIcons.${filename}`,
      ...endings.flatMap((ending) => [`extensionIcons..${ending}`, `extensionIcons.${ending}`]),
    ];
    const path = paths.find((candidate) => this.settings.string(candidate) !== undefined);
    return path ? this.named(this.settings.string(path) ?? '', this.settings.spanOf(path)) : { name: STANDARD.file };
  }
}
