import { SaxesParser } from 'saxes';

const ELEMENTS = new Set(
  `svg title desc style defs g a use image symbol rect circle ellipse line path polygon polyline text tspan linearGradient
  radialGradient stop clipPath mask filter feDropShadow feGaussianBlur feOffset feFlood feComposite feMerge feMergeNode`.split(
    /\s+/,
  ),
);
/** These hold the author's own words. */
const WORDS = new Set(['data-node', 'data-group', 'data-from', 'data-to', 'class', 'href', 'font-family']);
const RUNS_SCRIPT = /^(?:javascript|vbscript|data|file|blob):/i;
const OWN_CSS = /^@supports \(color:light-dark\(red,red\)\)\{[\w\s#(),.:;=[\]{}-]*\}$/;

function attributeFault(element: string, name: string, value: string): boolean {
  if (name.startsWith('on') || name === 'style') return true;
  if (name.endsWith('href')) {
    const target = value.replace(/[\p{Cc}\s]/gu, '');
    if (element === 'a') return RUNS_SCRIPT.test(target);
    return element === 'use' ? !target.startsWith('#') : /^(?!data:image\/)(?:\w+:|[/\\]{2})/.test(target);
  }
  if (/url\((?!#)/.test(value) && !name.startsWith('data-') && name !== 'class') return true;
  return !WORDS.has(name) && /NaN|Infinity|undefined|null|\[object|\de\+\d/.test(value);
}

/** All that is wrong with an SVG: bad XML, script, foreign markup or CSS, a request, a number that is not one. */
export function svgFaults(svg: string): string[] {
  const faults: string[] = [];
  const open: string[] = [];
  const parser = new SaxesParser();
  parser.on('error', ({ message }) => faults.push(message));
  parser.on('opentag', ({ name, attributes }) => {
    open.push(name);
    if (!ELEMENTS.has(name)) faults.push(`<${name}>`);
    for (const [key, value] of Object.entries(attributes))
      if (attributeFault(name, key, value)) faults.push(`<${name} ${key}="${value.slice(0, 60)}">`);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => {
    if (open.at(-1) === 'style' && (!OWN_CSS.test(text) || /url\(/.test(text))) faults.push(`CSS ${text.slice(-80)}`);
    if (/\[object |native code/.test(text)) faults.push(`text ${text.slice(0, 80)}`);
  });
  parser.write(svg).close();
  return faults;
}
