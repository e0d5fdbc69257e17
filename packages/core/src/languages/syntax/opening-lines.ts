const MAX_CHARACTERS = 32_768;
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 240;

/**
 * The first lines of a text that are neither blank nor comments, trimmed and cut short: enough to tell its
 * language.
 */
export function openingLines(text: string, comment: RegExp): string[] {
  return text
    .trimStart()
    .slice(0, MAX_CHARACTERS)
    .split('\n')
    .map((line) => line.trim().slice(0, MAX_LINE_LENGTH))
    .filter((line) => line && !comment.test(line))
    .slice(0, MAX_LINES);
}
