const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;
const CLEAR_LINE = '\r\u001b[K';

let showsStatus = false;

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== 'dumb';
}

export function showsColor(stream: NodeJS.WriteStream): boolean {
  return isInteractive(stream) && !process.env.NO_COLOR;
}

export function styled(stream: NodeJS.WriteStream, style: keyof typeof STYLES, text: string): string {
  return showsColor(stream) ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
}

/** Text from a file or its name, without the characters that would steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** Writes a result to standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Writes a message to standard error. */
export function tell(text: string): void {
  process.stderr.write(`${showsStatus ? CLEAR_LINE : ''}${text}\n`);
  showsStatus = false;
}

/** Shows a line on an interactive terminal until the next status or message takes its place. */
export function showStatus(text: string): void {
  process.stderr.write(CLEAR_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1));
  showsStatus = true;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Rows of two cells, with the second cells lined up. */
export function columns(rows: readonly (readonly string[])[]): string {
  const width = rows.reduce((widest, [first = '']) => Math.max(widest, first.length), 0);
  return rows.map(([first = '', second = '']) => `${first.padEnd(width)}  ${second}`.trimEnd()).join('\n');
}
