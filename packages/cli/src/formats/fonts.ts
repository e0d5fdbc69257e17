import { createRequire } from 'node:module';
import type { ResvgRenderOptions } from '@resvg/resvg-js';

const TEXT_FAMILY = 'Inter';
export const CODE_FAMILY = 'JetBrains Mono';

const BUNDLED_FILES = [
  'inter/400Regular/Inter_400Regular.ttf',
  'inter/400Regular_Italic/Inter_400Regular_Italic.ttf',
  'inter/600SemiBold/Inter_600SemiBold.ttf',
  'inter/600SemiBold_Italic/Inter_600SemiBold_Italic.ttf',
  'jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf',
  'jetbrains-mono/600SemiBold/JetBrainsMono_600SemiBold.ttf',
  // The rasteriser leaves a colour emoji blank, so emoji come from this outline font.
  'noto-emoji/400Regular/NotoEmoji_400Regular.ttf',
];

/** What Inter is sure to hold. Anything else is worth the time of listing the system's fonts. */
export const BEYOND_INTER = /[^\t-\u024f\u0370-\u04ff\u1e00-\u1eff\u2010-\u2027\u20ac\u2190-\u2193]/u;

/** Left alone, the rasteriser falls back on the first font that has a glyph, however serif or bold it is. */
const FALLBACKS = [
  { script: /^(?:\p{Emoji_Presentation}|.\ufe0f)/u, families: 'Noto Emoji' },
  { script: /\p{sc=Hangul}/u, families: 'Noto Sans CJK KR,Noto Sans KR,Apple SD Gothic Neo,Malgun Gothic' },
  { script: /[\u3040-\u30ff]/, families: 'Noto Sans CJK JP,Noto Sans JP,Hiragino Sans,Yu Gothic' },
  { script: /[\p{sc=Han}\u3000-\u303f\uff00-\uffef]/u, families: 'Noto Sans CJK SC,PingFang SC,Microsoft YaHei' },
];

/** Common fonts that hold Latin, Arabic and Hebrew at once. */
export const RIGHT_TO_LEFT_FAMILIES = `Segoe UI,Arial,DejaVu Sans,${TEXT_FAMILY}`;

/** The fonts to name for a run of characters that Inter lacks. */
export function fallbackFor(run: string): string | undefined {
  const fallback = FALLBACKS.find(({ script }) => script.test(run));
  return fallback && `${fallback.families},${TEXT_FAMILY}`;
}

export function fontsFor(svg: string): ResvgRenderOptions['font'] {
  const { resolve } = createRequire(import.meta.url);
  const hasOwnFont = !svg.includes(` font-family="${TEXT_FAMILY},`);
  return {
    fontFiles: BUNDLED_FILES.map((file) => resolve(`@expo-google-fonts/${file}`)),
    loadSystemFonts: hasOwnFont || BEYOND_INTER.test(svg),
    defaultFontFamily: TEXT_FAMILY,
  };
}
