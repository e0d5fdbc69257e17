import { createRequire } from 'node:module';
import { render } from '@inkfence/core';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { fontsFor } from '../src/formats/fonts.js';
import { separateFonts } from '../src/formats/mixed-text.js';
import { BROKEN, SEQUENCE, useCommand, WARNED } from './support/command.js';

const project = useCommand();
const svgOf = (source, options) => `${render(source, options).svg}\n`;

function pixelsOf(png) {
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const image = `<image width="${width}" height="${height}" href="data:image/png;base64,${png.toString('base64')}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${image}</svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().pixels;
}

describe('SVG', () => {
  test('goes to standard output or to a file, from a file or standard input', () => {
    const { run, read } = project({ 'a.mmd': SEQUENCE });
    expect(run('render a.mmd')).toMatchObject({ code: 0, stdout: svgOf(SEQUENCE), stderr: '' });
    expect(run('render -', { input: SEQUENCE }).stdout).toBe(svgOf(SEQUENCE));
    expect(run('a.mmd -o new/a.svg')).toMatchObject({ code: 0, stdout: '' });
    expect(read('new/a.svg')).toBe(svgOf(SEQUENCE));
  });

  test('an error is framed, and the old output stays', () => {
    const { run, read } = project({ 'a.mmd': BROKEN, 'a.svg': 'old' });
    const { code, stderr } = run('a.mmd -o a.svg');
    expect(code).toBe(1);
    expect(stderr).toMatch(/^a\.mmd:3:\d+: error: /);
    expect(stderr).toContain('> 3 |   A->>');
    expect(read('a.svg')).toBe('old');
  });

  test('a warning fails only with --strict', () => {
    const { run } = project({ 'a.mmd': WARNED });
    expect(run('a.mmd')).toMatchObject({ code: 0, stderr: expect.stringContaining('a.mmd:2:8: warning') });
    expect(run('a.mmd --strict').code).toBe(1);
  });

  test("flags win over the diagram's front matter", () => {
    const source = '---\ntheme: default\n---\npie\n  "A": 1\n  "B": 2\n';
    const overrides = { theme: 'dark', palette: ['rgb(1,2,3)', 'teal'], transparent: true };
    const { stdout } = project({ 'a.mmd': source }).run('a.mmd -t dark --palette rgb(1,2,3),teal --transparent');
    expect(stdout).toBe(svgOf(source, { overrides }));
    expect(stdout).not.toBe(svgOf(source));
  });

  test('--width and --scale change the size and not the geometry', () => {
    const { width, height } = render(SEQUENCE);
    const { stdout } = project({ 'a.mmd': SEQUENCE }).run(`a.mmd --width ${width * 2} --scale 2`);
    expect(stdout).toContain(`viewBox="0 0 ${width} ${height}" width="${width * 4}" height="${height * 4}"`);
  });
});

describe('PNG', () => {
  test('has the asked size, and a ground unless it is transparent', () => {
    const { run, bytes } = project({ 'a.mmd': SEQUENCE });
    expect(run('a.mmd -o a.png --width 300 --scale 2').code).toBe(0);
    expect(bytes('a.png').readUInt32BE(16)).toBe(600);
    expect(pixelsOf(bytes('a.png'))[3]).toBe(255);
    expect(pixelsOf(run('a.mmd --format png --transparent').bytes)[3]).toBe(0);
  });

  test('shows its text with the bundled fonts alone', () => {
    const [first, second] = ['14', '41'].map((digits) => `sequenceDiagram\n  A->>B: ${digits}\n`);
    expect(fontsFor(render(first).svg).loadSystemFonts).toBe(false);
    const { run } = project();
    const [one, other] = [first, second].map((input) => run('- -f png', { input }).bytes);
    expect(one.subarray(0, 24)).toEqual(other.subarray(0, 24));
    expect(one.equals(other)).toBe(false);
  });

  test.each([
    ['code', 'Left -&gt; <tspan font-family="ui-monospace,monospace">run() =&gt; 1</tspan> right'],
    ['joined emoji', 'On the left 👩‍💻 ⚠️ 🇫🇷 and right'],
  ])('a line with ligatures and %s is drawn whole, about its anchor', (_name, content) => {
    const line = `<text x="300" y="30" text-anchor="middle">${content}</text>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="50" font-family="Inter,sans-serif" font-size="16">${line}</svg>`;
    const options = { font: { ...fontsFor(svg), loadSystemFonts: false } };
    const separated = separateFonts(svg, (lines) => new Resvg(lines, options).toString());
    const { x, width } = new Resvg(separated, options).getBBox();
    expect(width).toBeGreaterThan(180);
    expect(Math.abs(x + width / 2 - 300)).toBeLessThan(2);
  });
});

describe('the config file', () => {
  const dark = () => svgOf(SEQUENCE, { theme: 'dark' });

  test.each([
    ['inkfence.config.json', '\ufeff{\r\n\t"theme": "dark"\r\n}'],
    ['inkfence.config.mjs', 'export default { theme: "dark" };'],
    ['inkfence.config.js', 'module.exports = { theme: "dark" };'],
  ])('%s is found from a folder below', (name, content) => {
    const { run } = project({ [name]: content, 'docs/deep/a.mmd': SEQUENCE });
    expect(run('a.mmd', { cwd: 'docs/deep' }).stdout).toBe(dark());
  });

  test('--config names another, --no-config none, and a flag wins', () => {
    const files = {
      'inkfence.config.json': '{"theme":"default"}',
      'night.json': '{"theme":"dark"}',
      'a.mmd': SEQUENCE,
    };
    const { run } = project(files);
    expect(run('a.mmd --config night.json').stdout).toBe(dark());
    expect(run('a.mmd --no-config').stdout).toBe(svgOf(SEQUENCE));
    expect(run('a.mmd --theme dark').stdout).toBe(dark());
  });

  test('--theme-file is a theme of your own', () => {
    const { run } = project({ 'house.yaml': 'colors:\n  background: "#102030"\n', 'a.mmd': SEQUENCE });
    expect(run('a.mmd --theme-file house.yaml')).toMatchObject({
      stderr: '',
      stdout: expect.stringContaining('#102030'),
    });
  });

  test.each([
    ['inkfence.config.json', '{ "them": "dark" }', 'Did you mean "theme"?'],
    ['inkfence.config.json', '{ "palette": "red" }', '"palette" must be of the type list'],
    ['inkfence.config.json', '{ "onError": "fail" }', '"onError" must be'],
    ['inkfence.config.json', '{ "theme": ', 'line 1'],
    ['inkfence.config.mjs', 'export const theme = "dark";', 'default export'],
  ])('%s holding %s is refused', (name, content, message) => {
    const { code, stderr } = project({ [name]: content, 'a.mmd': SEQUENCE }).run('a.mmd');
    expect(code).toBe(3);
    expect(stderr).toContain(name);
    expect(stderr).toContain(message);
  });
});

test('no plugin depends on the rasteriser, its fonts or the MCP SDK', () => {
  const require = createRequire(import.meta.url);
  for (const name of ['core', 'fence', 'remark', 'rehype', 'markdown-it', 'marp']) {
    const { dependencies, peerDependencies, optionalDependencies } = require(`../../${name}/package.json`);
    const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    expect(names.join()).not.toMatch(/resvg|modelcontextprotocol|google-fonts|@inkfence\/cli/);
  }
});
