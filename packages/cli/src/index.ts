import type { Options } from '@inkfence/fence';

/** What `inkfence.config.js` exports: the options of the plugins. The command tells of problems itself. */
export type Config = Omit<Options, 'log'>;

/** Gives an editor the type of a config file. It returns its argument. */
export function defineConfig(config: Config): Config {
  return config;
}
