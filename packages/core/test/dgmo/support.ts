import { check, parse } from '../../src/index.js';
import { sceneOf } from '../support/scene.js';

const options = { language: 'dgmo' };

export const model = <Model>(source: string) => parse(source, options) as unknown as Model;
export const scene = (source: string) => sceneOf(source, options);

/** Each diagnostic as `severity code line:column`. */
export const problems = (source: string) =>
  check(source, options).map(({ severity, code, line, column }) => `${severity} ${code} ${line}:${column}`);

export const diagnostics = (source: string) => check(source, options);
