const MARKDOWN = /\.(?:md|mdown|markdown|markdn)$/i;

/**
 * The file that holds a deck. Marp CLI gives an engine only the text, to which it may append directives,
 * so the file is sought among those that the command line names. Elsewhere there is no path.
 */
export function findDeck(text: string): string | undefined {
  const fs = globalThis.process?.getBuiltinModule?.('fs');
  const path = globalThis.process?.getBuiltinModule?.('path');
  if (!fs || !path) return undefined;

  const decksAt = (place: string): string[] => {
    if (!fs.statSync(place).isDirectory()) return MARKDOWN.test(place) ? [place] : [];
    const entries = fs.readdirSync(place, { withFileTypes: true });
    return entries
      .filter((entry) => !entry.isSymbolicLink() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
      .flatMap(({ name }) => decksAt(path.join(place, name)));
  };
  const savedText = (file: string): string =>
    fs
      .readFileSync(file, 'utf8')
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n');

  try {
    const places = process.argv.slice(2).map((argument) => argument.replace(/^--input-dir=/, ''));
    const decks = places.filter((place) => fs.existsSync(place)).flatMap(decksAt);
    const matches = decks
      .map((file) => ({ file, saved: savedText(file) }))
      .filter(({ saved }) => saved && text.startsWith(saved));
    return matches.sort((one, other) => other.saved.length - one.saved.length)[0]?.file;
  } catch {
    // The problem is still reported, with its line and code frame.
    return undefined;
  }
}
