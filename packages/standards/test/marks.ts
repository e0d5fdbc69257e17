import { createRenderer } from '@inkfence/core';
import { standards } from '@inkfence/standards';
import { centerOf } from '../../core/src/layout/geometry.js';
import { flatten } from '../../core/src/scene/path.js';
import { fixtures } from '../../core/test/support/fixtures.js';
import { boxOf, hookOf, sceneOf, texts, wordsOf } from '../../core/test/support/scene.js';

export const { check, parse, render } = createRenderer({ packs: [standards] });

export const sourceOf = (name) => fixtures.find((fixture) => fixture.name.replace('\\', '/').startsWith(name))!.source;
export const fixtureScene = (name) => sceneOf(sourceOf(name));
export const shapesOf = (hook) => hook.items.filter(({ kind }) => kind !== 'text');
export const kindsOf = (hook) => shapesOf(hook).map(({ kind }) => kind);
export const pointsOf = (item) => flatten(item.path);
export const middleOf = (scene, id) => centerOf(boxOf(hookOf(scene, id)));
export const words = (items) => texts(items).map(wordsOf);
export const findings = (source) => check(source).map(({ code, line, column }) => `${code} ${line}:${column}`);
