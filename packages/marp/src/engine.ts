import marpInkfence from './index.js';

/** An engine for `marp --engine`: the CLI's own Marp, with the plugin at its defaults. */
export default function engine<Marp extends { use(plugin: typeof marpInkfence): Marp }>({
  marp,
}: {
  marp: Marp;
}): Marp {
  return marp.use(marpInkfence);
}
