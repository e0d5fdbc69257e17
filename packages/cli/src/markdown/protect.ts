/** Liquid and Jinja run before Markdown in Jekyll, Eleventy and some MkDocs sites. */
const TEMPLATE_OPENER = /\{(?=[{%#])/g;
const IN_TAGS = /[\\`[\]$]/g;
const IN_TEXT = new RegExp(
  [
    /[\\`*_[\]~^$|{]/, // emphasis, code, links, maths, tables and attribute lists
    /["'/]|-(?=-)|\.(?=\.\.)|\((?=(?:c|r|tm)\))|\d(?=st|nd|rd|th)/, // smart punctuation and symbols
    /@|(?<=www)\./, // bare addresses
    /:(?=[\w+-]{1,64}:)|=(?=[=/])|\+(?=\+)/, // :emoji:, ==marks== and ++keys++
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

function reference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/**
 * HTML as one line that Markdown passes through. Inside a list, quote or admonition, Python-Markdown
 * reads HTML as a paragraph, so there every character that it could act on becomes a reference.
 * That holds in an SVG's `<style>` too, where, unlike in HTML's, references are decoded.
 */
export function protectHtml(html: string, nested: boolean): string {
  const line = html.replace(/[\r\n\t]/g, reference).replace(TEMPLATE_OPENER, reference);
  if (!nested) return line;
  return line.replace(/<[^>]*>|[^<]+/g, (part) => part.replace(part.startsWith('<') ? IN_TAGS : IN_TEXT, reference));
}

/** MDX would read the braces of a `<style>` as JavaScript, so the HTML travels as a string. */
export function htmlInMdx(html: string): string {
  return `<div dangerouslySetInnerHTML={{ __html: ${JSON.stringify(html)} }} />`;
}

/** HTML or Markdown text that any ASCII-based code page can hold. */
export function toAscii(markup: string): string {
  return markup.replace(/\P{ASCII}/gu, reference);
}

function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&"{}$|~]/g, reference);
}

export function fileUrl(fileName: string): string {
  return encodeURIComponent(fileName).replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}

export function imageLink(fileName: string, alt: string, title: string | undefined): string {
  return `![${escapeMarkdown(alt)}](${fileUrl(fileName)}${title ? ` "${escapeMarkdown(title)}"` : ''})`;
}
