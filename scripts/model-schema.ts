// Writes the JSON Schema from the model's types: the published file, and the core's copy without descriptions.
import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { schemaFiles } from './model-schema/files.js';

for (const [path, text] of schemaFiles()) writeFileSync(path, text);
execSync('npx biome format --write packages/core/diagram.schema.json');
