import { expect, test, vi } from 'vitest';
import { artworkOf } from '../../src/icons/artwork.js';
import { iconFinder } from '../../src/icons/find.js';
import { loadTabler } from '../../src/icons/load-tabler.cjs';
import { render } from '../../src/index.js';
import { attempt } from '../../src/pipeline/attempt.js';

const LOGO =
  '<?xml version="1.0"?><svg width="10" height="20" stroke="#123456"><rect width="9" height="9" fill="#abcdef"/></svg>';
const draw = (source: string, attributes = '', options = {}) =>
  render(`doc { icons: { own: ${JSON.stringify(source)} } }\nicon own ${attributes}`, { language: 'gg', ...options });

test.each([
  LOGO,
  `data:image/svg+xml,${encodeURIComponent(LOGO)}`,
  `data:image/svg+xml;base64,${btoa(LOGO)}`,
  './logo.svg',
])('%s is tinted, or keeps its colours', (source) => {
  const options = { readIconFile: () => LOGO };
  const native = draw(source, 'iconTheme=native', options);
  expect(native.diagnostics).toEqual([]);
  expect(native.svg).toMatch(/viewBox="0 0 10 20".*stroke="#123456".*fill="#abcdef"/);
  expect(draw(source, '', options).svg).not.toMatch(/#123456|#abcdef/);
});

test('scripts, handlers and references to other files are left out, with a warning', () => {
  const { svg, diagnostics } = draw(
    '<svg onload="run()"><script>run()</script><use href="other.svg#a"/><path d="M0 0h9"/></svg>',
  );
  expect(svg).not.toMatch(/run\(|other\.svg/);
  expect(svg).toContain('M0 0h9');
  expect(diagnostics).toMatchObject([{ code: 'unsafe-icon', line: 2, column: 6 }]);
});

test('a raster is embedded, and can be cropped to a circle', () => {
  expect(draw('data:image/png;base64,AAAA', 'clip=circle').svg).toMatch(
    /<clipPath.*<image href="data:image\/png;base64,AAAA"/,
  );
  expect(draw('data:text/html,<p>hi</p>').diagnostics).toMatchObject([{ code: 'unknown-icon' }]);
});

test('a URL is not handed to the reader', () => {
  const readIconFile = vi.fn(() => LOGO);
  const { svg, diagnostics } = draw('https://icons.invalid/a.svg', '', { readIconFile });
  expect(diagnostics[0]!.message).toBe('The icon "own" is a URL, which is never fetched; a placeholder is drawn.');
  expect(readIconFile).not.toHaveBeenCalled();
  expect(svg).not.toContain('icons.invalid');
});

test.each([
  ['logos:postgresql', 'database'],
  ['logos:c-sharp', 'brand-c-sharp'],
  ['logos:aws-lambda', 'lambda'],
  ['logos:aws-s3', 'bucket'],
  ['logos:aws-ec2', 'server-2'],
  ['logos:aws-api-gateway', 'api'],
  ['logos:aws-appflow', 'brand-aws'],
  ['logos:microsoft-azure', 'brand-azure'],
  ['logos:google-cloud', 'brand-google'],
  ['logos:kafka-icon', 'stack-2'],
  ['devicon:docker-wordmark', 'brand-docker'],
  ['iconoir:server-connection', 'server'],
  ['azure:sql-database', 'database'],
])('%s of an absent pack is drawn as %s, with a warning', (name, expected) => {
  const { result, diagnostics } = attempt('', {}, (_text, report) => iconFinder(undefined, report)({ name }));
  expect(result).toBeDefined();
  expect(result).toEqual(artworkOf(loadTabler(), expected));
  expect(diagnostics[0]!.message).toContain('stands in');
});
