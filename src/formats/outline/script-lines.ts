// Reads a line of script without the values of its variables, and says which files it takes for expected text.
import { cmp, cmpenv, cmpjson, match } from '../../script/commands/compare.js';
import type { Fragment } from '../../script/command.js';
import { parseStatement, type Statement } from '../../script/syntax/statement.js';
import { bareText, expandWord, literalWord, splitWords, type Word } from '../../script/syntax/words.js';
import { BUILT_IN_COMMANDS } from '../../script/vocabulary.js';
import { TestError } from '../../util/errors.js';
import type { Lookup } from '../../util/expand.js';

/** This stands for the value of a variable that only a run knows. */
export const UNKNOWN = '\0';

const COMPARISONS: ReadonlySet<unknown> = new Set([cmp, cmpenv, cmpjson, match]);
/** Commands of the configuration may call each other without end. */
const MAX_DEPTH = 8;

/** This gives no words for a line that has a quote left open. */
export function wordsOf(source: string): Word[] {
  return unlessWrong(() => splitWords(source, { spans: true })) ?? [];
}

/** The statement of a line such as `eventually cmp a b` is the one that it wraps, with the prefixes of both. */
export function statementOf(words: Word[], lookup: Lookup): Statement | undefined {
  const outer = unlessWrong(() => parseStatement(words, lookup));
  const command = outer && BUILT_IN_COMMANDS.get(outer.name);
  if (!command || !('wraps' in command) || !command.wraps) return outer;
  const start = command.wraps(outer.args.map((word) => expandWord(word, lookup)));
  const inner = statementOf(outer.args.slice(start), lookup);
  if (!inner) return outer;
  const expect = outer.expect === 'success' ? inner.expect : outer.expect;
  return { ...inner, expect, conditions: [...outer.conditions, ...inner.conditions] };
}

/** This gives the statement, or for a command of the configuration those of its lines, with their words expanded. */
export function* callsOf(
  statement: Statement,
  lookup: Lookup,
  commands: ReadonlyMap<string, Fragment>,
  depth = 0,
): Iterable<{ name: string; args: string[]; isComparison: boolean }> {
  const { name, expect } = statement;
  const args = statement.args.map((word) => expandWord(word, lookup));
  const body = commands.get(name);
  if (!body) {
    yield { name, args, isComparison: expect === 'success' && COMPARISONS.has(BUILT_IN_COMMANDS.get(name)) };
    return;
  }
  if (depth === MAX_DEPTH) return;
  const inner: Lookup = (key) =>
    key === '@' ? args.join(' ') : /^[1-9]\d*$/.test(key) ? (args[Number(key) - 1] ?? '') : lookup(key);
  // In its own lines, a command's name is that of the command that it replaced.
  const others = new Map([...commands].filter(([other]) => other !== name));
  for (const { source } of body.lines) {
    const words = wordsOf(source).flatMap((word) =>
      bareText(word) === '$@' ? args.map(literalWord) : [word],
    );
    const line = statementOf(words, inner);
    if (line) yield* callsOf(expect === 'success' ? line : { ...line, expect }, inner, others, depth + 1);
  }
}

function unlessWrong<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TestError) return undefined;
    throw error;
  }
}
