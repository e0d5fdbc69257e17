import { type DiagramDocument, DOCUMENT_VERSION } from '../../model/document.js';
import type { Diagram } from '../../model/index.js';
import { Abort, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Language, ParseContext } from '../language.js';
import { Inspector } from './inspector.js';
import { checkInvariants } from './invariants.js';
import { SCHEMA_TEXT } from './schema.generated.js';
import type { Schema } from './schema.js';
import { type JsonObject, type JsonValue, takeJson } from './syntax.js';
import { Validator } from './validate.js';

let schema: Schema | undefined;

/** The document, if it is one of ours and in a version that can be read. */
function openDocument(json: JsonValue, report: Reporter): JsonObject {
  if (json.type !== 'object' || !json.members.has('format')) {
    const hint = `Write { "format": "inkfence", "version": ${DOCUMENT_VERSION}, "diagram": { … } }.`;
    return report.fail('missing-field', 'This JSON is not an Inkfence diagram.', json.span, hint);
  }
  const version = json.members.get('version')?.value;
  if (version?.type === 'number' && Number(version.value) > DOCUMENT_VERSION) {
    const message = `The document is in version ${version.value} of the format; the latest known is ${DOCUMENT_VERSION}.`;
    report.fail('unsupported-version', message, version.span, 'Upgrade Inkfence.');
  }
  json.members.delete('geometry');
  return json;
}

function parse({ source, report }: ParseContext): Diagram {
  const scanner = new Scanner(source, report);
  const json = takeJson(scanner);
  scanner.skipWhitespace();
  if (!scanner.done) scanner.expected('the end of the document');

  schema ??= JSON.parse(SCHEMA_TEXT) as Schema;
  const validator = new Validator(schema, report);
  const { diagram } = validator.read(openDocument(json, report)) as DiagramDocument;
  if (report.hasErrors) throw new Abort(true);
  checkInvariants(diagram, new Inspector(report, (holder, key) => validator.spanOf(holder, key)));
  const { appearance } = diagram;
  const place = appearance?.theme && validator.spanOf(appearance, 'theme');
  return place
    ? { ...diagram, appearance: { ...appearance, themeSpan: { start: place.start, end: place.end } } }
    : diagram;
}

function detect(text: string): boolean {
  return text.trimStart().startsWith('{') && /"format"\s*:\s*"inkfence"/.test(text);
}

/** Its fence and its extension are its own, so that other JSON in a page or a folder is left alone. */
export const jsonLanguage: Language = { names: ['inkfence-json'], extensions: ['.inkfence.json'], detect, parse };
