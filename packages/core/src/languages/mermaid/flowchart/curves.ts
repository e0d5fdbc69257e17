import type { Curve } from '../../../model/base.js';
import type { Settings } from '../../../source/settings.js';

/** Mermaid's curve names by the nearest of ours. Its default, `basis`, gives our default. */
const CURVES = {
  basis: 'rounded',
  rounded: 'rounded',
  linear: 'sharp',
  step: 'sharp',
  stepAfter: 'sharp',
  stepBefore: 'sharp',
  bumpX: 'curved',
  bumpY: 'curved',
  cardinal: 'curved',
  catmullRom: 'curved',
  monotoneX: 'curved',
  monotoneY: 'curved',
  natural: 'curved',
} as const satisfies Record<string, Curve>;

export function curveNamed(name: string): Curve | undefined {
  return Object.entries(CURVES).find(([known]) => known === name)?.[1];
}

export function curveSetting(settings: Settings, path: string): Curve | undefined {
  const name = settings.choice(path, Object.keys(CURVES) as (keyof typeof CURVES)[]);
  return name && CURVES[name];
}
