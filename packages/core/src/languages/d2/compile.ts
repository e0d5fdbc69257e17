import type { Notices } from '../../source/notices.js';
import type { Span } from '../../source/span.js';
import { Board, type Connection, type Field, keyOf, lineage, type Value } from './board.js';
import { hasGlob, isGlob, isRecursive, matches, passes } from './globs.js';
import { BOARD_KEYWORDS, isKeyword } from './keywords.js';
import type { Name } from './strings.js';
import type { Arrow, Declaration, Path, Statement } from './syntax.js';
import { fillIn, variableOf, wholeVariable } from './variables.js';

/** One declaration in one map. A glob runs more than once, and remembers what it has reached. */
interface Run {
  readonly declaration: Declaration;
  readonly scope: Field;
  readonly reached: Set<Field>;
  readonly joined: Map<Arrow, Map<Field, Set<Field>>>;
  /** Whether it, or a declaration round it, is a glob. */
  readonly isGlob: boolean;
}

/** Globs also hold for what is written after them, and for what other globs make. */
const LATE_PASSES = 2;

function wordOf({ values }: Declaration): string | undefined {
  const [only] = values ?? [];
  return only && !only.quoted && values?.length === 1 ? only.parts.join('').toLowerCase() : undefined;
}

/** Variables hold for their whole map, and `shape` decides what the keys beside it mean, so those run first. */
function urgency(statement: Statement, scope: Field): number {
  if (statement.kind !== 'declaration') return 2;
  if (!scope.isShape) return statement.values?.some(({ parts }) => parts.length > 1) ? 2 : 1;
  const [first] = statement.path;
  const key = first && isKeyword(first) ? keyOf(first) : '';
  return key === 'vars' ? 0 : key === 'shape' ? 1 : 2;
}

function isSequence(field: Field): boolean {
  return field.properties.get('shape')?.values[0]?.text.toLowerCase() === 'sequence_diagram';
}

class Compiler {
  readonly board: Board;
  private readonly globs: Run[] = [];

  constructor(private readonly notices: Notices) {
    this.board = new Board(notices.report);
  }

  compile(statements: readonly Statement[]): void {
    this.runMap(statements, this.board.root, false);
    for (let pass = 0; pass < LATE_PASSES; pass++) {
      for (const run of this.globs) this.board.report.recover(() => this.run(run));
    }
  }

  private runMap(statements: readonly Statement[], scope: Field, inGlob: boolean): void {
    const { board } = this;
    for (const statement of statements.toSorted((a, b) => urgency(a, scope) - urgency(b, scope))) {
      board.spend(1, statement);
      board.report.recover(() => {
        if (statement.kind === 'declaration') this.declare(statement, scope, inGlob);
        else if (statement.kind === 'spread') this.copy(variableOf(statement, scope, board), scope, statement);
        else if (!inGlob) board.report.error('syntax', 'A filter belongs in the map of a glob.', statement);
      });
    }
  }

  private declare(declaration: Declaration, scope: Field, inGlob: boolean): void {
    const [first] = declaration.path;
    const word = wordOf(declaration);
    if (first && scope.isShape && isKeyword(first) && BOARD_KEYWORDS.includes(keyOf(first))) {
      this.notices.noEffect(`Only the first board is drawn, and not its "${keyOf(first)}".`, first);
    } else if (word === 'suspend' || word === 'unsuspend') {
      this.notices.noEffect('"suspend" and "unsuspend" have no effect: every shape is drawn.', declaration.values?.[0]);
    } else {
      const isOwnGlob = hasGlob(declaration);
      const run: Run = { declaration, scope, reached: new Set(), joined: new Map(), isGlob: inGlob || isOwnGlob };
      if (isOwnGlob && word !== 'null') this.globs.push(run);
      this.run(run);
    }
  }

  private run(run: Run): void {
    const { path, arrows, index } = run.declaration;
    const creates = wordOf(run.declaration) !== 'null';
    for (const field of this.resolve(path, run.scope, run, creates && !index)) {
      if (!arrows.length) this.assign(field, run);
      for (const arrow of arrows) {
        const connections =
          index || !creates ? this.findConnections(arrow, field, run) : this.connect(arrow, field, run);
        for (const connection of connections) {
          if (!creates && !run.declaration.key.length) this.board.disconnect(connection);
          else
            for (const target of this.resolve(run.declaration.key, connection.field, run, creates))
              this.assign(target, run, connection);
        }
      }
    }
  }

  /**
   * The groups of a sequence diagram share its actors: an end of a message, or the owner of a note, is looked up
   * there.
   */
  private baseOf(path: Path, scope: Field, isEnd: boolean): Field {
    const [first] = path;
    const sequence = scope.isShape ? lineage(scope).find(isSequence) : undefined;
    if (!sequence || !first || isKeyword(first) || first.text === '_') return scope;
    return isEnd || (path.length > 1 && sequence.shapes.has(keyOf(first))) ? sequence : scope;
  }

  private resolve(path: Path, scope: Field, run: Run, creates: boolean, isEnd = false): Field[] {
    const { board } = this;
    const step = (holder: Field, name: Name): Field[] => {
      board.spend(1, name);
      if (name.text === '_' && !name.quoted) {
        return [
          holder.parent ?? board.report.fail('unknown-id', '"_" means the parent, and the board has none.', name),
        ];
      }
      if (isGlob(name)) return matches(holder, name, run.declaration, board);
      const field = creates ? board.ensure(holder, name, scope) : board.find(holder, name);
      return field ? [field] : [];
    };
    const base = this.baseOf(path, scope, isEnd);
    return path.reduce((holders, name) => [...new Set(holders.flatMap((holder) => step(holder, name)))], [base]);
  }

  private endsOf(path: Path, scope: Field, run: Run): Field[] {
    const keyword = path.find(isKeyword);
    if (keyword) {
      const message = `"${keyword.text}" is a keyword, and cannot be connected.`;
      this.board.report.fail('reserved-word', message, keyword, 'Put it in quotes to use it as a name.');
    }
    const ends = this.resolve(path, scope, run, true, true);
    if (ends.includes(this.board.root))
      this.board.report.fail('unknown-id', 'The board itself cannot be connected.', path[0]);
    return path.some((name) => isGlob(name) && isRecursive(name)) ? ends.filter(({ shapes }) => !shapes.size) : ends;
  }

  private connect(arrow: Arrow, scope: Field, run: Run): Connection[] {
    if (!scope.isShape) {
      this.notices.noEffect('A connection inside a keyword, a class or a variable is not drawn.', arrow);
      return [];
    }
    const [tails, heads] = [this.endsOf(arrow.from, scope, run), this.endsOf(arrow.to, scope, run)];
    const skipsLoops = arrow.from.some(isGlob) || arrow.to.some(isGlob);
    const joined = run.joined.get(arrow) ?? new Map<Field, Set<Field>>();
    run.joined.set(arrow, joined);
    return tails.flatMap((from) => {
      const done = joined.get(from);
      joined.set(from, new Set(heads));
      const fresh = heads.filter((to) => !done?.has(to) && !(skipsLoops && from === to));
      return fresh.map((to) => this.board.connect(from, to, arrow, scope));
    });
  }

  private findConnections(arrow: Arrow, scope: Field, run: Run): Connection[] {
    const { board } = this;
    const { index } = run.declaration;
    const [tails = [], heads = []] = [arrow.from, arrow.to].map((path) => this.resolve(path, scope, run, false, true));
    const wanted = new Set(heads);
    const found = tails.flatMap((from) => {
      const targets = board.targetsOf(from);
      const candidates = targets.size < wanted.size ? [...targets.keys()] : heads;
      board.spend(candidates.length, arrow);
      const reached = candidates.filter((to) => wanted.has(to) && targets.has(to));
      return reached.flatMap((to) => {
        const all = board.between(from, to, arrow);
        return index && index.text !== '*' ? (all[Number(index.text)] ?? []) : all;
      });
    });
    board.spend(found.length, arrow);
    if (index && !found.length && !run.isGlob) {
      const hint = 'Connections between two shapes count from 0, and must be written before they are referred to.';
      board.report.error(
        'unknown-id',
        `There is no connection number ${index.text} between these shapes.`,
        index,
        hint,
      );
    }
    return found;
  }

  private assign(field: Field, run: Run, connection?: Connection): void {
    const { board } = this;
    const { declaration, scope, reached } = run;
    const { values, body = [] } = declaration;
    const isLeftOut = (statement: Statement): boolean =>
      run.isGlob && statement.kind === 'filter' && !passes(statement, field, board, connection);
    if (reached.has(field) || body.some(isLeftOut)) return;
    reached.add(field);
    if (wordOf(declaration) === 'null') {
      board.remove(field);
      return;
    }
    const filled = values?.flatMap((written) => {
      const variable = wholeVariable(written, scope, board);
      if (!variable) return [fillIn(written, scope, board)];
      this.copy(variable, field, declaration);
      return variable.values;
    });
    if (filled) this.set(field, filled, declaration);
    this.runMap(body, field, run.isGlob);
  }

  private set(field: Field, values: readonly Value[], at: Span): void {
    if (at.start < field.setAt) return;
    for (const { text } of values) this.board.spend(text.length + 1, at);
    field.values = values;
    field.setAt = at.start;
  }

  /** Copies the map of a variable into a field. */
  private copy(variable: Field, target: Field, at: Span): void {
    for (const inner of [...variable.properties.values()]) {
      this.board.spend(1, at);
      const field = this.board.ensure(target, inner.name, target);
      if (inner.values.length) this.set(field, inner.values, at);
      this.copy(inner, field, at);
    }
  }
}

/** Runs the statements: makes the shapes and connections, fills in variables and applies globs. */
export function compile(statements: readonly Statement[], notices: Notices): Board {
  const compiler = new Compiler(notices);
  compiler.compile(statements);
  return compiler.board;
}
