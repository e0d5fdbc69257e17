import type { RendererOptions } from '@inkfence/core';
import { standards } from '@inkfence/standards';

type Packed = Pick<RendererOptions, 'packs'>;

/** The options with the standards pack, which every entry of the all-in-one package includes, after the caller's own. */
export function withStandards<Options extends Packed>(options?: Options | null): Partial<Options> & Packed {
  return { ...(options as Partial<Options>), packs: [...(options?.packs ?? []), standards] };
}
