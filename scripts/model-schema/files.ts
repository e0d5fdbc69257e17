import { fileURLToPath } from 'node:url';
import { schemaOfType } from './types.js';

function inCore(path: string): string {
  return fileURLToPath(new URL(`../../packages/core/${path}`, import.meta.url));
}

/** A property may itself be named "description"; its value is then a schema, not a string. */
function withoutDescriptions(key: string, value: unknown): unknown {
  return key === 'description' && typeof value === 'string' ? undefined : value;
}

/** What each generated file should hold, by its path. */
export function schemaFiles(): Map<string, string> {
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Inkfence diagram',
    ...schemaOfType(inCore('src/model/document.ts'), 'DiagramDocument'),
  };
  const module = [
    '// Written by scripts/model-schema.ts. It stays text until a JSON diagram is read.',
    `export const SCHEMA_TEXT: string = '${JSON.stringify(schema, withoutDescriptions)}';\n`,
  ];
  return new Map([
    [inCore('diagram.schema.json'), `${JSON.stringify(schema, undefined, 2)}\n`],
    [inCore('src/languages/json/schema.generated.ts'), module.join('\n')],
  ]);
}
