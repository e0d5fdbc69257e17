interface Builtins {
  crypto: typeof import('node:crypto');
  fs: typeof import('node:fs');
  module: typeof import('node:module');
  path: typeof import('node:path');
}

/**
 * One of Node's own modules, or `undefined` in a browser. An `import` would keep the plugins out of browser
 * bundles.
 */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
}

/** The text of a file, or `undefined` if there is no such file or no file system. */
export function readIfPresent(path: string): string | undefined {
  try {
    const fs = builtin('fs');
    // A page may have come from a pipe, where a second read would wait for ever.
    return fs?.statSync(path).isFile() ? fs.readFileSync(path, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

/** `path` as seen from `folder`, or from the working directory. */
export function fromFolder(folder: string | undefined, path: string): string {
  return builtin('path')?.resolve(folder ?? '', path) ?? path;
}

/** The content of a JSON file that an option names. A fault in it is a fault of the configuration, and throws. */
export function readJson(path: string): unknown {
  const text = readIfPresent(path);
  if (text === undefined) throw new Error(`Inkfence cannot read ${path}.`);
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (cause) {
    throw new Error(`Inkfence cannot read ${path} as JSON: ${(cause as Error).message}`, { cause });
  }
}
