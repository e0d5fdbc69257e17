import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { buildIdentity } from './identity.js';
import { type Package, readPackage } from './packages.js';

/** `dist/NAME.js` in a package's `exports` or `bin` is built from `src/NAME.ts`. */
function entryPoints({ folder, exports = {}, bin = {} }: Package): string[] {
  const targets = [...Object.values(exports), ...Object.values(bin)].map((target) =>
    typeof target === 'string' ? target : target.default,
  );
  return targets
    .filter((target) => target.endsWith('.js'))
    .map((target) => join(folder, 'src', `${basename(target, '.js')}.ts`));
}

/** Our `.cjs` files load heavy libraries on first use. They are copied as they are, to keep their `require`. */
function lazyLoaders(outdir: string): Plugin {
  return {
    name: 'lazy-loaders',
    setup(bundler): void {
      bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => {
        if (resolveDir.includes('node_modules')) return undefined;
        copyFileSync(join(resolveDir, path), join(outdir, basename(path)));
        return { path: `./${basename(path)}`, external: true };
      });
    },
  };
}

/** The licence text of every library that ended up inside a bundle. */
function bundledLicences({ inputs }: Metafile): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, version, license } = readPackage(folder);
    const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
  });
  return notices.sort().join('\n\n');
}

/** Bundles a package, so that it starts quickly. What its manifest lists as a dependency stays outside. */
export async function bundle(target: Package): Promise<void> {
  const outdir = join(target.folder, 'dist');
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir);
  const { metafile } = await build({
    entryPoints: entryPoints(target),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2023',
    define: { INKFENCE_BUILD: JSON.stringify(buildIdentity()) },
    // Most of a cold start is spent scanning this text.
    minify: true,
    lineLimit: 200,
    metafile: true,
    logLevel: 'warning',
    external: [
      'node:*',
      ...Object.keys({ ...target.dependencies, ...target.peerDependencies, ...target.optionalDependencies }),
    ],
    plugins: [lazyLoaders(outdir)],
  });
  const licences = bundledLicences(metafile);
  if (licences) writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), licences);
}
