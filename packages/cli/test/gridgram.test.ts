import { expect, test } from 'vitest';
import { useCommand } from './support/command.js';

const project = useCommand();

test('--frame picks a frame, and icon files are found beside a diagram or a page', () => {
  const { run } = project({
    'art/a.gg': 'icon :a ./mark.svg "Before"\n[2] icon :a "After"',
    'art/page.md': '```gg\nicon ./mark.svg\n```\n',
    'art/mark.svg': '<svg><path d="M0 0h17v9z"/></svg>',
  });
  expect(run('art/a.gg --frame 2')).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/h17v9z.*After/),
  });
  expect(run('check art --strict').code).toBe(0);
});
