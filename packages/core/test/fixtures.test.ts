import { describe, expect, test } from 'vitest';
import { fixtures, render } from './support/fixtures.js';
import { sceneOf, textFaults } from './support/scene.js';

describe.each(fixtures)('$name', ({ source, language, golden }) => {
  test('matches its golden SVG, and gives the same bytes again', async () => {
    const { svg } = render(source, { language });
    await expect(`${svg}\n`).toMatchFileSnapshot(golden);
    expect(render(source, { language }).svg).toBe(svg);
  });

  test('has no text that collides or overflows', () => {
    expect(textFaults(sceneOf(source, { language }))).toEqual([]);
  });
});
