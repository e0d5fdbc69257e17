import {
  circle,
  type Item,
  layoutText,
  PathBuilder,
  type Pen,
  path,
  rect,
  type Theme,
  textAt,
} from '@inkfence/core/extend';

/** Draws the parts of a symbol round the origin. */
class Stencil {
  private readonly pen: Pen;

  constructor(private readonly theme: Theme) {
    this.pen = { stroke: theme.colors.text, strokeWidth: 1.5, round: true };
  }

  /** Open lines, each given as x, y, x, y… */
  strokes(...lines: readonly (readonly number[])[]): Item {
    return path(Stencil.trace(lines).steps, this.pen);
  }

  solid(corners: readonly number[]): Item {
    return path(Stencil.trace([corners]).close().steps, { ...this.pen, fill: this.pen.stroke });
  }

  ring(y: number, radius: number, filled = true): Item {
    return circle({ x: 0, y }, radius, { ...this.pen, fill: filled ? this.theme.colors.background : undefined });
  }

  box(width: number, height: number): Item {
    return rect({ x: -width / 2, y: -height / 2, width, height }, { ...this.pen, fill: this.theme.colors.background });
  }

  /** Letters are part of the symbol, so they keep their size in any theme. */
  letters(text: string, size: number, y = 0): Item {
    return textAt(layoutText(text, { size, bold: true }), { x: 0, y }, this.theme.colors.text);
  }

  sine(x: number, y: number, half: number): Item {
    const wave = new PathBuilder().move(x - half, y).curve(x - half / 4, y - half, x + half / 4, y + half, x + half, y);
    return path(wave.steps, { ...this.pen, strokeWidth: 1.25 });
  }

  arc(x: number, y: number, radius: number, from: number, to: number): Item {
    return path(new PathBuilder().arc({ x, y }, radius, from * Math.PI, to * Math.PI).steps, this.pen);
  }

  /** The leads and the moving blade that every switching device has. */
  blade(): Item {
    return this.strokes([0, -18, 0, -10], [0, 18, 0, 10, -10, -9]);
  }

  private static trace(lines: readonly (readonly number[])[]): PathBuilder {
    const builder = new PathBuilder();
    for (const points of lines) {
      builder.move(points[0] ?? 0, points[1] ?? 0);
      for (let at = 2; at < points.length; at += 2) builder.line(points[at] ?? 0, points[at + 1] ?? 0);
    }
    return builder;
  }
}

interface SymbolDefinition {
  /** From the middle to where the conductors meet it, above and below. */
  readonly reach: number;
  /** From the middle to its right side, where its label starts. */
  readonly side: number;
  draw(stencil: Stencil): Item[];
}

function lettered(text: string): SymbolDefinition {
  return { reach: 15, side: 21, draw: (pen) => [pen.box(42, 30), pen.letters(text, 11)] };
}

const DEFINITIONS = {
  utility: {
    reach: 16,
    side: 16,
    draw: (pen) => [
      pen.box(32, 32),
      pen.strokes([-16, -16, 16, 16], [-16, 16, 16, -16], [0, -16, 16, 0, 0, 16, -16, 0, 0, -16]),
    ],
  },
  generator: { reach: 18, side: 18, draw: (pen) => [pen.ring(0, 18), pen.letters('G', 14, -4), pen.sine(0, 8, 7)] },
  motor: { reach: 18, side: 18, draw: (pen) => [pen.ring(0, 18), pen.letters('M', 15)] },
  transformer: { reach: 23, side: 14, draw: (pen) => [pen.ring(-9, 14), pen.ring(9, 14), pen.ring(-9, 14, false)] },
  breaker: { reach: 18, side: 6, draw: (pen) => [pen.blade(), pen.strokes([-4, -14, 4, -6], [-4, -6, 4, -14])] },
  switch: { reach: 18, side: 6, draw: (pen) => [pen.blade(), pen.strokes([-5, -10, 5, -10])] },
  contactor: { reach: 18, side: 6, draw: (pen) => [pen.blade(), pen.arc(0, -13, 3.5, 1, 2)] },
  fuse: { reach: 14, side: 6, draw: (pen) => [pen.box(12, 28), pen.strokes([0, -14, 0, 14])] },
  'fused-switch': {
    reach: 18,
    side: 6,
    draw: (pen) => [pen.blade(), pen.strokes([-5, -10, 5, -10], [1, 4.5, -5, -6.5, -11, -3.5, -5, 7.5, 1, 4.5])],
  },
  load: { reach: 10, side: 9, draw: (pen) => [pen.solid([-9, -10, 9, -10, 0, 10])] },
  battery: {
    reach: 9,
    side: 13,
    draw: (pen) => [pen.strokes([-13, -9, 13, -9], [-6, -3, 6, -3], [-13, 3, 13, 3], [-6, 9, 6, 9])],
  },
  capacitor: { reach: 4, side: 12, draw: (pen) => [pen.strokes([-12, -4, 12, -4], [-12, 4, 12, 4])] },
  reactor: {
    reach: 18,
    side: 11,
    draw: (pen) => [pen.arc(0, 0, 11, 0, 1.5), pen.strokes([0, -18, 0, -11], [-11, 0, 0, 0, 0, 18])],
  },
  ground: { reach: 6, side: 12, draw: (pen) => [pen.strokes([-12, -6, 12, -6], [-8, 0, 8, 0], [-3, 6, 3, 6])] },
  solar: { reach: 16, side: 12, draw: (pen) => [pen.box(24, 32), pen.strokes([-12, -16, 0, -4, 12, -16])] },
  inverter: {
    reach: 16,
    side: 16,
    draw: (pen) => [
      pen.box(32, 32),
      pen.strokes([-16, 16, 16, -16], [-11, -10, -2, -10], [-11, -6, -2, -6]),
      pen.sine(6, 8, 5),
    ],
  },
  ct: {
    reach: 14,
    side: 18,
    draw: (pen) => [pen.ring(0, 8), pen.strokes([0, -14, 0, 14], [8, 0, 18, 0], [11, 3, 13, -3], [14, 3, 16, -3])],
  },
  pt: { reach: 14, side: 9, draw: (pen) => [pen.ring(-5, 9), pen.ring(5, 9), pen.ring(-5, 9, false)] },
  meter: {
    reach: 16,
    side: 16,
    draw: (pen) => [pen.box(32, 32), pen.strokes([-16, -8, 16, -8]), pen.letters('Wh', 11, 4)],
  },
  relay: { reach: 13, side: 16, draw: (pen) => [pen.box(32, 26), pen.letters('I>', 12)] },
  panel: { reach: 12, side: 20, draw: (pen) => [pen.box(40, 24), pen.solid([-20, 12, 20, 12, 20, -12])] },
  ats: lettered('ATS'),
  ups: lettered('UPS'),
  vfd: lettered('VFD'),
  mcc: lettered('MCC'),
} satisfies Record<string, SymbolDefinition>;

export type SymbolName = keyof typeof DEFINITIONS;

/** The symbols, after IEC 60617, upright for a conductor that runs down the page. */
export const SYMBOLS: Readonly<Record<SymbolName, SymbolDefinition>> = DEFINITIONS;

export function drawSymbol(name: SymbolName, theme: Theme): Item[] {
  return SYMBOLS[name].draw(new Stencil(theme));
}
