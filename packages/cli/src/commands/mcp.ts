import { formatProblem } from '@inkfence/fence';
import { type CallToolResult, McpServer } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { z } from 'zod';
import type { Invocation } from '../command-line/arguments.js';
import { EXIT, type ExitCode } from '../command-line/exit.js';
import { VERSION } from '../command-line/version.js';
import { loadSettings, type Settings } from '../config/settings.js';
import { type DrawnDiagram, drawDiagram } from '../drawing/diagram.js';
import { drawPage } from '../drawing/page.js';
import { isError } from '../drawing/tally.js';
import { FORMATS } from '../formats/index.js';
import { TOPICS, writeReference } from '../reference/index.js';

const INSTRUCTIONS =
  'Inkfence draws diagrams from text. Read the reference for the kind of diagram that you need, write the source, ' +
  'then render it, look at the picture, and mend whatever the diagnostics name.';
/** Models scale larger pictures down anyway. */
const LONGEST_SIDE = 1600;
const LARGEST_SCALE = 2;
const READ_ONLY = { readOnlyHint: true, openWorldHint: false };

const SOURCE = z.string().describe('The text of the diagram, without a Markdown fence around it.');
const LANGUAGE = z.string().optional().describe('A fence name, such as "mermaid". Left out, it is detected.');

function text(content: string): { type: 'text'; text: string } {
  return { type: 'text', text: content };
}

/** Clients show a model either the content or the structured content, so each holds the problems. */
function verdictOf({ problems }: Pick<DrawnDiagram, 'problems'>): CallToolResult {
  return {
    content: [text(problems.map(formatProblem).join('\n\n') || 'No problems.')],
    structuredContent: { valid: !problems.some(isError), problems },
  };
}

function addRender(server: McpServer, settings: Settings): void {
  const inputSchema = z.object({
    source: SOURCE,
    language: LANGUAGE,
    theme: z
      .string()
      .optional()
      .describe(`One of: ${settings.renderer.themes.join(', ')}.`),
    format: z.enum(['png', 'svg']).default('png').describe('"png" to look at the picture, "svg" for its markup.'),
  });
  const description = 'Draws a diagram. Gives the picture and any warnings, or the errors with their places.';
  server.registerTool('render', { description, inputSchema, annotations: READ_ONLY }, async (request) => {
    const { source, language, theme, format } = request;
    const options = { ...FORMATS[format].defaults, language, overrides: theme ? { theme } : undefined };
    const drawn = drawDiagram({ name: 'source', text: source }, settings, options);
    const { content } = verdictOf(drawn);
    if (!drawn.result) return { content, isError: true };
    const { svg, type, width, height } = drawn.result;
    const summary = text(`Drew a diagram of the type ${type}, ${width} by ${height} px.`);
    if (format === 'svg') return { content: [text(svg), summary, ...content] };
    const scale = Math.min(LARGEST_SCALE, LONGEST_SIDE / Math.max(width, height));
    const data = (await FORMATS.png.write(drawn.result, { scale })).toString('base64');
    return { content: [{ type: 'image', mimeType: 'image/png', data }, summary, ...content] };
  });
}

function addCheck(server: McpServer, settings: Settings): void {
  const inputSchema = z.object({
    source: z.string().describe('The text of one diagram, or of a Markdown page.'),
    language: LANGUAGE,
    markdown: z.boolean().default(false).describe('Whether the source is a Markdown page with diagram fences.'),
  });
  const description = 'Lists the errors and warnings of a diagram, or of every fence in a page, with their places.';
  server.registerTool(
    'check',
    { description, inputSchema, annotations: READ_ONLY },
    ({ source, language, markdown }) => {
      const given = { name: 'source', text: source };
      return verdictOf(markdown ? drawPage(given, settings) : drawDiagram(given, settings, { language }));
    },
  );
}

function addIconSearch(server: McpServer, { renderer }: Settings): void {
  const inputSchema = z.object({
    query: z.string().describe('Words of the name, such as "database". "pack:words" searches one pack.'),
    limit: z.number().int().positive().default(20),
  });
  const description = 'Finds icons to use in diagrams. Gives "pack:name" lines, best first.';
  server.registerTool('search_icons', { description, inputSchema, annotations: READ_ONLY }, ({ query, limit }) => ({
    content: [text(renderer.searchIcons(query).slice(0, limit).join('\n') || 'No icon matches.')],
  }));
}

function addReference(server: McpServer): void {
  const topics = z
    .array(z.string())
    .default([])
    .describe(`Any of: ${TOPICS.join(', ')}. Left out, all of them.`);
  const description = 'The syntax of each kind of diagram, with examples that draw.';
  const inputSchema = z.object({ topics });
  server.registerTool('reference', { description, inputSchema, annotations: READ_ONLY }, (request) => ({
    content: [text(writeReference(request.topics))],
  }));
}

/** The process lives on until the client closes standard input. */
export async function run({ flags }: Invocation): Promise<ExitCode> {
  const settings = await loadSettings(flags);
  serveStdio(() => {
    const server = new McpServer({ name: 'inkfence', version: VERSION }, { instructions: INSTRUCTIONS });
    for (const add of [addRender, addCheck, addIconSearch, addReference]) add(server, settings);
    return server;
  });
  return EXIT.success;
}
