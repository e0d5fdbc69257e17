import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { choiceHint, didYouMean } from '../../source/suggest.js';
import type { Id } from './tokens.js';

export type Attributes = ReadonlyMap<string, Id>;
export type Owner = 'graph' | 'node' | 'edge';

const COMMON = 'label color colorscheme fontcolor fontname fontsize penwidth style class URL href target tooltip';

/** What is read on each kind of thing. Nothing else is kept, which bounds the cost of inheriting defaults. */
const DRAWN: Readonly<Record<Owner, string>> = {
  graph: `${COMMON} fillcolor bgcolor pencolor peripheries rankdir rank cluster compound nodesep ranksep splines`,
  node: `${COMMON} fillcolor shape sides peripheries width height xlabel`,
  edge: `${COMMON} dir arrowhead arrowtail headlabel taillabel xlabel lhead ltail minlen key constraint headport tailport`,
};

/** The rest of Graphviz's attributes, to tell one that is not drawn from one that is misspelt. */
const OTHERS =
  'Damping K TBbalance _background area arrowsize bb beautify center charset clusterrank comment concentrate ' +
  'decorate defaultdist dim dimen diredgeconstraints distortion dpi edgeURL edgehref edgetarget ' +
  'edgetooltip epsilon esep fixedsize fontnames fontpath forcelabels gradientangle group headURL head_lp headclip ' +
  'headhref headtarget headtooltip id image imagepath imagepos imagescale inputscale labelURL label_scheme ' +
  'labelangle labeldistance labelfloat labelfontcolor labelfontname labelfontsize labelhref labeljust labelloc ' +
  'labeltarget labeltooltip landscape layer layerlistsep layers layerselect layersep layout len levels levelsgap ' +
  'lheight linelength lp lwidth margin maxiter mclimit mindist mode model newrank nojustify normalize notranslate ' +
  'nslimit nslimit1 oneblock ordering orientation outputorder overlap overlap_scaling overlap_shrink pack packmode ' +
  'pad page pagedir pin pos quadtree quantum ratio rects regular remincross repulsiveforce resolution root rotate ' +
  'rotation samehead sametail samplepoints scale searchsize sep shapefile showboxes size skew smoothing sortv start ' +
  'stylesheet tailURL tail_lp tailclip tailhref tailtarget tailtooltip truecolor vertices viewport ' +
  'voro_margin weight xdotversion xlp z';

const ARTICLES: Readonly<Record<Owner, string>> = { graph: 'a graph', node: 'a node', edge: 'an edge' };

function lists(names: string, name: string): boolean {
  return !name.includes(' ') && ` ${names} `.includes(` ${name} `);
}

/** Whether an attribute is drawn on this kind of thing. One that is not gets a warning. */
export function isDrawn(name: Id, owner: Owner, notices: Notices): boolean {
  if (lists(DRAWN[owner], name.text)) return true;
  const subject = `The attribute ${quoted(name.text)}`;
  const drawn = Object.values(DRAWN).join(' ');
  if (lists(OTHERS, name.text)) notices.noEffect(`${subject} has no effect on this picture.`, name);
  else if (lists(drawn, name.text)) notices.noEffect(`${subject} has no effect on ${ARTICLES[owner]}.`, name);
  else {
    const hint = (): string | undefined => didYouMean(name.text, `${drawn} ${OTHERS}`.split(' '));
    notices.warn('unknown-attribute', `${subject} is not one of DOT's; it is ignored.`, name, hint);
  }
  return false;
}

/** Maps are shared between scopes and never changed in place. */
export function merged(base: Attributes, added: Attributes): Attributes {
  return added.size ? new Map([...base, ...added]) : base;
}

/** An empty string puts an attribute back to its default. */
export function valueIn(attributes: Attributes, name: string): Id | undefined {
  const value = attributes.get(name);
  return value?.text.trim() ? value : undefined;
}

export function isTrue(attributes: Attributes, name: string): boolean {
  return /^(?:true|yes|0*[1-9]\d*)$/i.test(attributes.get(name)?.text ?? '');
}

/** A number, kept between `min` and `max`. */
export function numberIn(
  attributes: Attributes,
  name: string,
  [min, max]: readonly [number, number],
  notices: Notices,
): number | undefined {
  const value = valueIn(attributes, name);
  if (!value) return undefined;
  const number = Number.parseFloat(value.text);
  if (!Number.isNaN(number)) return Math.max(min, Math.min(max, number));
  notices.warn('bad-value', `"${name}" must be a number, so ${quoted(value.text)} is ignored.`, value);
  return undefined;
}

/** What a word stands for in `table`, in any letter case. */
export function choiceIn<T>(
  attributes: Attributes,
  name: string,
  table: Readonly<Record<string, T>>,
  notices: Notices,
): T | undefined {
  const value = valueIn(attributes, name);
  if (!value) return undefined;
  const words = Object.keys(table);
  const word = words.find((known) => known.toLowerCase() === value.text.trim().toLowerCase());
  if (word !== undefined) return table[word];
  const hint = (): string => choiceHint(value.text, words);
  notices.warn('bad-value', `${quoted(value.text)} is not a value of "${name}"; it is ignored.`, value, hint);
  return undefined;
}
