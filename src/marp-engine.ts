import marpInkfence from './marp.js';

/**
 * An engine for `marp --engine`: the CLI's own Marp, with the plugin at its defaults.
 * It is an arrow function because the CLI takes anything with a prototype for a class.
 */
const engine = <Host extends { use(plugin: typeof marpInkfence): Host }>({ marp }: { marp: Host }): Host =>
  marp.use(marpInkfence);

export default engine;
