import { type Diagnostic, DiagramError, type RenderResult, render } from 'inkfence';
import type { Sketch } from './link.ts';

export interface Outcome {
  /** Missing when the source has errors. */
  readonly picture?: RenderResult;
  readonly diagnostics: readonly Diagnostic[];
}

function draw({ source, language, theme }: Sketch): Outcome {
  try {
    const picture = render(source, { language, theme, id: 'sketch' });
    return { picture, diagnostics: picture.diagnostics };
  } catch (thrown) {
    if (thrown instanceof DiagramError) return { diagnostics: thrown.diagnostics };
    throw thrown;
  }
}

addEventListener('message', ({ data }: MessageEvent<Sketch>) => postMessage(draw(data)));
