import marpInkfence from './index.js';

interface Marp {
  use(plugin: typeof marpInkfence): this;
}

/**
 * An engine for `marp --engine`: the CLI's own Marp, with the plugin at its defaults.
 * It is an arrow function because the CLI takes anything with a prototype for a class.
 */
const engine = <Host extends Marp>({ marp }: { marp: Host }): Host => marp.use(marpInkfence);

export default engine;
