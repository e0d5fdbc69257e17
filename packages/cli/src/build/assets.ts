import { createHash } from 'node:crypto';
import { basename, dirname, extname, join } from 'node:path';
import { toHast } from '@inkfence/fence';
import type { Figure } from '../drawing/page.js';
import { writeAtomically } from '../files/write.js';
import type { Format, Size } from '../formats/index.js';
import { fileUrl, imageLink } from '../markdown/protect.js';

const DIGEST_LENGTH = 8;

/** A figure whose picture is a file. */
export interface LinkedFigure extends Figure {
  /** The same as a Markdown image, unless it has a width, which Markdown cannot say. */
  readonly markdown?: string;
}

/**
 * Moves the picture of an `<img>` figure into a file beside its page. The file is named for its
 * content, so that it never takes the place of another and no cache shows a stale one.
 */
export async function saveAsset(figure: Figure, page: string, format: Format, size: Size): Promise<LinkedFigure> {
  const [image, caption] = toHast(figure.html).children.filter((child) => child.type === 'element');
  if (image?.tagName !== 'img') return figure;
  const { src, alt, width, height, style } = image.properties;
  const address = String(src);
  const svg = Buffer.from(address.slice(address.indexOf(',') + 1), 'base64').toString();
  const digest = createHash('sha256').update(svg).digest('hex').slice(0, DIGEST_LENGTH);
  const name = `${basename(page, extname(page))}-${digest}${format.extension}`;
  const picture = { svg, width: Number(width), height: Number(height) };
  writeAtomically(join(dirname(page), name), await format.write(picture, size));

  const html = figure.html.replace(address, () => fileUrl(name));
  // Hosts that strip styles keep a width attribute, which holds pixels or a percentage.
  const [hasWidth, shown] = /;width:(?:([\d.]+(?:%|(?=px))))?/.exec(String(style)) ?? [];
  if (shown) return { ...figure, html: html.replace(/ width="\d+" height="\d+"/, ` width="${shown}"`) };
  if (hasWidth) return { ...figure, html };
  const title = caption?.children.find((child) => child.type === 'text')?.value;
  return { ...figure, html, markdown: imageLink(name, String(alt), title) };
}
