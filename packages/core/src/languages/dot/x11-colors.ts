import { parseColor } from '../../source/color-syntax.js';

/** Where X11 and Graphviz differ from CSS, or have a name that it lacks. */
const NAMES =
  'gray:bebebe grey:bebebe green:00ff00 maroon:b03060 purple:a020f0 navyblue:000080 lightslateblue:8470ff ' +
  'lightgoldenrod:eedd82 violetred:d02090 webgray:808080 webgrey:808080 webgreen:008000 webmaroon:800000 ' +
  'webpurple:800080 x11gray:bebebe x11grey:bebebe x11green:00ff00 x11maroon:b03060 x11purple:a020f0 invis:00000000';

/** The first of each numbered family, such as `gold1`. */
const FAMILIES =
  'snow:fffafa seashell:fff5ee antiquewhite:ffefdb bisque:ffe4c4 peachpuff:ffdab9 navajowhite:ffdead ' +
  'lemonchiffon:fffacd cornsilk:fff8dc ivory:fffff0 honeydew:f0fff0 lavenderblush:fff0f5 mistyrose:ffe4e1 ' +
  'azure:f0ffff slateblue:836fff royalblue:4876ff blue:0000ff dodgerblue:1e90ff steelblue:63b8ff deepskyblue:00bfff ' +
  'skyblue:87ceff lightskyblue:b0e2ff slategray:c6e2ff lightsteelblue:cae1ff lightblue:bfefff lightcyan:e0ffff ' +
  'paleturquoise:bbffff cadetblue:98f5ff turquoise:00f5ff cyan:00ffff darkslategray:97ffff aquamarine:7fffd4 ' +
  'darkseagreen:c1ffc1 seagreen:54ff9f palegreen:9aff9a springgreen:00ff7f green:00ff00 chartreuse:7fff00 ' +
  'olivedrab:c0ff3e darkolivegreen:caff70 khaki:fff68f lightgoldenrod:ffec8b lightyellow:ffffe0 yellow:ffff00 ' +
  'gold:ffd700 goldenrod:ffc125 darkgoldenrod:ffb90f rosybrown:ffc1c1 indianred:ff6a6a sienna:ff8247 ' +
  'burlywood:ffd39b wheat:ffe7ba tan:ffa54f chocolate:ff7f24 firebrick:ff3030 brown:ff4040 salmon:ff8c69 ' +
  'lightsalmon:ffa07a orange:ffa500 darkorange:ff7f00 coral:ff7256 tomato:ff6347 orangered:ff4500 red:ff0000 ' +
  'deeppink:ff1493 hotpink:ff6eb4 pink:ffb5c5 lightpink:ffaeb9 palevioletred:ff82ab maroon:ff34b3 violetred:ff3e96 ' +
  'magenta:ff00ff orchid:ff83fa plum:ffbbff mediumorchid:e066ff darkorchid:bf3eff purple:9b30ff mediumpurple:ab82ff ' +
  'thistle:ffe1ff';

/** The brightness of a family's four members, as shares of the first's. */
const SHADES = [1, 0.932, 0.804, 0.548];

function lookUp(table: string, name: string): string | undefined {
  const at = ` ${table}`.indexOf(` ${name}:`);
  return at < 0 ? undefined : parseColor(`#${table.slice(at + name.length + 1).split(' ', 1)[0]}`);
}

function shaded(color: string, share: number): string | undefined {
  const channels = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16) * share);
  return parseColor(`rgb(${channels.join()})`);
}

/** A colour by its X11 name, in lower case and without spaces. */
export function x11Color(written: string): string | undefined {
  const [, name = '', digits = ''] = /^((?:x11)?[a-z]+)(\d*)$/.exec(written) ?? [];
  if (!name) return undefined;
  if (!digits) return lookUp(NAMES, name) ?? parseColor(name);
  const number = Number(digits);
  if (/^gr[ae]y$/.test(name)) return number <= 100 ? shaded('#ffffff', number / 100) : undefined;
  const [first, share] = [lookUp(FAMILIES, name), SHADES[number - 1]];
  return first && share ? shaded(first, share) : undefined;
}
