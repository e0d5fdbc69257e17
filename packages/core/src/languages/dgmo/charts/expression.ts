import { quoted, type Reporter } from '../../../source/reporter.js';
import { type Slice, subSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';

/** A function of x. Where it is not defined, its value is not finite. */
export type Formula = (x: number) => number;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z]+\d*|\*\*|\S/giu;
/** A formula is worked out at hundreds of points, so its length is bounded. */
const MAX_TOKENS = 400;

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['tau', 2 * Math.PI],
  ['e', Math.E],
]);

/** Each takes as many arguments as its `length` says. */
const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['ln', Math.log],
  ...(
    'sin cos tan asin acos atan sinh cosh tanh sqrt cbrt abs exp log log2 log10 floor ceil round sign min max pow'.split(
      ' ',
    ) as ('sin' | 'pow')[]
  ).map((name) => [name, Math[name]] as const),
]);

type Operator = (left: number, right: number) => number;

const SUMS = new Map<string, Operator>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
]);
const times: Operator = (left, right) => left * right;
const PRODUCTS = new Map<string, Operator>([
  ['*', times],
  ['/', (left, right) => left / right],
  ['%', (left, right) => left - right * Math.floor(left / right)],
]);

function joined(left: Formula, operator: Operator, right: Formula): Formula {
  return (x) => operator(left(x), right(x));
}

/** Recursive descent, from the loosest operator to the tightest: sums, products, signs, powers. */
class FormulaParser {
  private readonly tokens: Slice[] = [];
  private next = 0;

  constructor(
    private readonly written: Slice,
    private readonly report: Reporter,
  ) {
    for (const { 0: text, index } of written.text.matchAll(TOKEN)) {
      if (this.tokens.push(subSlice(written, index, index + text.length)) > MAX_TOKENS) {
        report.fail('limit', `An expression may have ${MAX_TOKENS} numbers, names and signs.`, written);
      }
    }
  }

  parse(): Formula {
    const formula = this.sum();
    return this.ahead ? this.expected('an operator') : formula;
  }

  private get ahead(): string {
    return this.tokens[this.next]?.text.toLowerCase() ?? '';
  }

  private take(...texts: string[]): boolean {
    const found = texts.includes(this.ahead);
    if (found) this.next++;
    return found;
  }

  private expected(what: string): never {
    const token = this.tokens[this.next];
    const message = `Expected ${what}, but ${token ? `found ${quoted(token.text)}` : 'the expression ends'}.`;
    return this.report.fail('syntax', message, token ?? subSlice(this.written, this.written.text.length));
  }

  private sum(): Formula {
    let formula = this.product();
    for (let operator = SUMS.get(this.ahead); operator; operator = SUMS.get(this.ahead)) {
      this.next++;
      formula = joined(formula, operator, this.product());
    }
    return formula;
  }

  /** A name or a bracket straight after a value multiplies it: `2x`, `3(x + 1)`. */
  private product(): Formula {
    let formula = this.signed();
    for (;;) {
      const operator = PRODUCTS.get(this.ahead);
      if (operator) this.next++;
      else if (!/^[a-zπ(]/.test(this.ahead)) return formula;
      formula = joined(formula, operator ?? times, this.signed());
    }
  }

  /** `-x^2` is `-(x^2)`, and `2^3^2` is `2^(3^2)`. */
  private signed(): Formula {
    if (this.take('+')) return this.signed();
    if (this.take('-')) return joined(() => -1, times, this.signed());
    const base = this.value();
    return this.take('^', '**') ? joined(base, Math.pow, this.signed()) : base;
  }

  private value(): Formula {
    const [token, word] = [this.tokens[this.next], this.ahead];
    if (this.take('x')) return (x) => x;
    if (this.take('(')) return this.closed(this.sum());
    const constant = /^\.?\d/.test(word) ? Number(word) : CONSTANTS.get(word);
    if (constant === undefined && (!token || !/^[a-z]/.test(word))) this.expected('a number, x or "("');
    this.next++;
    if (constant !== undefined) return () => constant;

    const apply = FUNCTIONS.get(word);
    if (!apply) {
      const hint = didYouMean(word, [...FUNCTIONS.keys(), 'pi']) ?? 'The variable is x.';
      return this.report.fail('unknown-name', `${quoted(word)} is not a function or a constant.`, token, hint);
    }
    if (!this.take('(')) this.expected(`"(" after ${word}`);
    const first = this.sum();
    if (apply.length === 1) return this.closed((x) => apply(first(x)));
    if (!this.take(',')) this.expected(`"," and the second argument of ${word}`);
    return this.closed(joined(first, apply, this.sum()));
  }

  private closed(formula: Formula): Formula {
    return this.take(')') ? formula : this.expected('")"');
  }
}

export function readFormula(written: Slice, report: Reporter): Formula {
  return new FormulaParser(written, report).parse();
}
