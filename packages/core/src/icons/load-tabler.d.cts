import type { IconPack } from './pack.js';

export function loadTabler(): IconPack;
