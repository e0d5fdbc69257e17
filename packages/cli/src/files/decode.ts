import { isUtf8 } from 'node:buffer';
import { environmentProblem } from '../command-line/exit.js';

/** A text file, and the way to write a changed copy that keeps every other byte. */
export interface Decoded {
  /** The text without its byte-order mark. Line ends are as they were saved. */
  readonly text: string;
  /** The same lines in the form that `encode` takes. In a legacy encoding that is one character to a byte. */
  readonly verbatim: string;
  /** Whether only ASCII may be added to `verbatim`. */
  readonly isLegacy: boolean;
  /** The first line that is not UTF-8, when nothing told what it is and Windows-1252 was assumed. */
  readonly guessedLine?: number;
  encode(verbatim: string): Buffer;
}

interface UnicodeForm {
  readonly name: string;
  readonly mark: Buffer;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** How many leading bytes are looked at to tell UTF-16 that has no byte-order mark. */
const SAMPLE_BYTES = 4096;

function decodeUtf32(bytes: Buffer): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 4) text += String.fromCodePoint(bytes.readUInt32LE(offset));
  return text;
}

function encodeUtf32(text: string): Buffer {
  const bytes = Buffer.alloc(text.length * 4);
  let offset = 0;
  for (const character of text) offset = bytes.writeUInt32LE(character.codePointAt(0) ?? 0, offset);
  return bytes.subarray(0, offset);
}

function strictly(encoding: string, bytes: Buffer): string {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
}

const UTF_8: UnicodeForm = {
  name: 'utf-8',
  mark: Buffer.from('efbbbf', 'hex'),
  decode: (bytes) => strictly('utf-8', bytes),
  encode: (text) => Buffer.from(text),
};

/** UTF-32LE comes before UTF-16LE, because its mark starts with the other's. */
const UNICODE_FORMS: readonly UnicodeForm[] = [
  UTF_8,
  { name: 'utf-32le', mark: Buffer.from('fffe0000', 'hex'), decode: decodeUtf32, encode: encodeUtf32 },
  {
    name: 'utf-32be',
    mark: Buffer.from('0000feff', 'hex'),
    decode: (bytes) => decodeUtf32(Buffer.from(bytes).swap32()),
    encode: (text) => encodeUtf32(text).swap32(),
  },
  {
    name: 'utf-16le',
    mark: Buffer.from('fffe', 'hex'),
    decode: (bytes) => strictly('utf-16le', bytes),
    encode: (text) => Buffer.from(text, 'utf16le'),
  },
  {
    name: 'utf-16be',
    mark: Buffer.from('feff', 'hex'),
    decode: (bytes) => strictly('utf-16le', Buffer.from(bytes).swap16()),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
];

/** In UTF-16 every ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= Math.max(sample.length / 40, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeUnicode(form: UnicodeForm, bytes: Buffer, markLength: number, name: string): Decoded {
  const mark = form.mark.subarray(0, markLength);
  try {
    const text = form.decode(bytes.subarray(markLength));
    return { text, verbatim: text, isLegacy: false, encode: (changed) => Buffer.concat([mark, form.encode(changed)]) };
  } catch {
    throw environmentProblem(`Cannot read ${name}: it is not valid ${form.name.toUpperCase()}.`);
  }
}

/** Streaming avoids a fast path of some Node versions that takes Windows-1252 for Latin-1. */
function decodeCodePage(encoding: string, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Without a named encoding each line is judged alone, so that one pasted line does not garble a UTF-8 file. */
function decodeLegacy(bytes: Buffer, markLength: number, name: string, encoding: string | undefined): Decoded {
  const mark = bytes.subarray(0, markLength);
  const verbatim = bytes.toString('latin1', markLength);
  let guessedLine: number | undefined;
  const lines = splitLines(verbatim).map((line, index) => {
    const lineBytes = Buffer.from(line, 'latin1');
    if (!encoding && isUtf8(lineBytes)) return lineBytes.toString();
    if (!encoding) guessedLine ??= index + 1;
    try {
      return decodeCodePage(encoding ?? 'windows-1252', lineBytes);
    } catch {
      throw environmentProblem(`Cannot read ${name}: line ${index + 1} is not valid ${encoding}.`);
    }
  });
  const encode = (changed: string): Buffer => Buffer.concat([mark, Buffer.from(changed, 'latin1')]);
  return { text: lines.join(''), verbatim, isLegacy: true, guessedLine, encode };
}

/** Each line with its own line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** A byte-order mark wins. Then come UTF-16 by its look, UTF-8, and `encoding` or else Windows-1252. */
export function decode(bytes: Buffer, name: string, encoding?: string): Decoded {
  const marked = UNICODE_FORMS.find(({ mark }) => bytes.subarray(0, mark.length).equals(mark));
  const markLength = marked?.mark.length ?? 0;
  const likely = encoding?.startsWith('utf-16') ? encoding : unmarkedUtf16(bytes);
  const form = marked ?? UNICODE_FORMS.find((candidate) => candidate.name === likely) ?? UTF_8;
  if (form !== UTF_8 || isUtf8(bytes)) return decodeUnicode(form, bytes, markLength, name);
  if (bytes.includes(0)) throw environmentProblem(`Cannot read ${name}: it is not a text file.`);
  return decodeLegacy(bytes, markLength, name, marked ? undefined : encoding);
}
