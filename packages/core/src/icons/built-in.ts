import type { IconPack } from './pack.js';

/** Drawn on Tabler's grid and at its weight, so that the two sets mix. */
function outline(data: string): { body: string } {
  const pen = 'fill="none" stroke="currentColor" stroke-width="1.75" stroke-linecap="round" stroke-linejoin="round"';
  return { body: `<path ${pen} d="${data}"/>` };
}

export const BUILT_IN_ICONS: IconPack = {
  prefix: 'builtin',
  width: 24,
  height: 24,
  icons: {
    cloud: outline('M6.5 18.5a4.25 4.25 0 0 1-.6-8.46a6 6 0 0 1 11.7.48a4 4 0 0 1 .15 7.98z'),
    database: outline('M4.5 6a7.5 3 0 0 0 15 0a7.5 3 0 0 0-15 0v12a7.5 3 0 0 0 15 0V6M4.5 12a7.5 3 0 0 0 15 0'),
    disk: outline(
      'M6.5 3h11a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-11a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM12 15a4.25 4.25 0 1 0-4.25-4.25M12 10.75L8.5 17M16 18h.01',
    ),
    internet: outline('M12 3a9 9 0 0 0 0 18a9 9 0 0 0 0-18c-5.3 4.5-5.3 13.5 0 18c5.3-4.5 5.3-13.5 0-18M3 12h18'),
    server: outline(
      'M5.5 3.5h13a2 2 0 0 1 2 2v13a2 2 0 0 1-2 2h-13a2 2 0 0 1-2-2v-13a2 2 0 0 1 2-2zM3.5 9.2h17M3.5 14.8h17M7 6.4h1M7 12h1M7 17.6h1',
    ),
  },
};
