/** Source as a Markdown code block, whose fence is longer than any run of backticks inside. */
export function fenced(source: string, info: string): string {
  const longest = (source.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info}\n${source}\n${fence}`;
}
