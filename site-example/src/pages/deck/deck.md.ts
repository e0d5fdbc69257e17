import markdown from '../../../../examples/deck.md?raw';

export function GET(): Response {
  return new Response(markdown, { headers: { 'content-type': 'text/markdown; charset=utf-8' } });
}
