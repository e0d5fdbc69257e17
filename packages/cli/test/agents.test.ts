import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, onTestFinished, test } from 'vitest';
import { check } from '../../../src/index.js';
import { SECTIONS } from '../src/reference/index.js';
import { BROKEN, fence, SEQUENCE, useCommand } from './support/command.js';

const project = useCommand();

describe('llm', () => {
  test.each(SECTIONS)('the example of $topic draws without a warning', ({ example, language }) => {
    expect(check(example, { language })).toEqual([]);
  });

  test('prints a page that passes check, or only some topics', () => {
    const { run, write } = project();
    write('reference.md', run('llm').stdout);
    const { code, stdout } = run('check reference.md --strict --json');
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({ code: 0, diagrams: SECTIONS.length });
    expect(run('llm pie').stdout.match(/^## .*/gm)).toEqual(['## pie']);
  });
});

describe('mcp', () => {
  async function connect() {
    const { script, path } = project();
    const client = new Client({ name: 'test', version: '1.0.0' });
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [script, 'mcp'], cwd: path('.') }),
    );
    onTestFinished(() => client.close());
    return { client, call: (name, given) => client.callTool({ name, arguments: given }) };
  }

  test('an agent reads the reference, finds an icon, and draws', async () => {
    const { client, call } = await connect();
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(['render', 'check', 'search_icons', 'reference']);
    const [{ text: reference }] = (await call('reference', { topics: ['pie'] })).content;
    const [, source] = /```mermaid\n([^`]*)```/.exec(reference);
    const [image, summary] = (await call('render', { source })).content;
    expect(image).toMatchObject({ type: 'image', mimeType: 'image/png' });
    expect(Buffer.from(image.data, 'base64').toString('latin1', 1, 4)).toBe('PNG');
    expect(summary.text).toContain('pie');
    expect((await call('render', { source: SEQUENCE, format: 'svg' })).content[0].text).toMatch(/^<svg.*Merci/);
    expect((await call('search_icons', { query: 'database', limit: 1 })).content[0].text).toMatch(/^\w+:database$/);
  });

  test('mistakes come back with their places, and the server lives on', async () => {
    const { call } = await connect();
    expect(await call('render', { source: BROKEN })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('> 3 |   A->>') }],
    });
    expect((await call('reference', { topics: ['nonesuch'] })).isError).toBe(true);
    const page = await call('check', { source: `# Page\n\n${fence(BROKEN)}`, markdown: true });
    expect(page.structuredContent).toMatchObject({ valid: false, problems: [{ line: 6 }] });
    expect((await call('check', { source: SEQUENCE })).structuredContent).toEqual({ valid: true, problems: [] });
  });

  test('it ends when its input does', () => {
    expect(project().run('mcp', { input: '' })).toMatchObject({ code: 0, stdout: '' });
  });
});
