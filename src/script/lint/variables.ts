// Finds the variables that a line reads and that nothing sets.
import type { Diagnostic } from '../../util/diagnostic.js';
import { WINDOWS } from '../../util/platform.js';
import type { Vocabulary } from '../command.js';
import type { Fragment } from '../fragment.js';
import { isBlank, roughWords, spanOf, variablesIn, type Word } from '../syntax/words.js';
import { isSlip } from './slips.js';

/** An assignment, a question about a variable, or a command that sets the variable which it names. */
const DECLARATION = /(?<![^\s'])(\w+)=|\[!?env:(\w+)|\b(?:capture|freeport|serve)\s+(\w+)/g;

const keyOf = (name: string): string => (WINDOWS ? name.toUpperCase() : name);

/** This lists the variables that some of these lines may set or ask about. */
export function namesDeclaredIn(lines: readonly string[]): string[] {
  return (
    lines
      .filter((line) => !isBlank(line))
      // `make OUT=$OUT` only passes a variable on, but `env LIBS=$LIBS:lib` starts it.
      .map((line) => (/\benv\s/.test(line) ? line : line.replace(/\b(\w+)=\$\{?\1\b/g, '')))
      .flatMap((line) => [...line.matchAll(DECLARATION)])
      .map(([, assigned, asked, named]) => assigned ?? asked ?? named ?? '')
  );
}

/**
 * This holds the names that some line may set or ask about. Such a variable may be unset on purpose: under a false
 * condition, before the line that sets it, or in another variant.
 */
export class DeclaredNames {
  readonly #names = new Set<string>();
  /** Nearly no run needs the names, so lines are read only on demand. */
  readonly #unread = new Set<Fragment | readonly string[]>();
  #vocabulary?: Vocabulary;

  constructor(vocabulary: Vocabulary, given: readonly string[] = []) {
    this.#vocabulary = vocabulary;
    for (const name of given) this.#names.add(keyOf(name));
  }

  add(lines: Fragment | readonly string[]): void {
    this.#unread.add(lines);
  }

  has(name: string): boolean {
    return this.all.has(keyOf(name));
  }

  get all(): ReadonlySet<string> {
    for (const command of this.#vocabulary?.commands.values() ?? [])
      if ('body' in command && command.body) this.add(command.body);
    this.#vocabulary = undefined;
    for (const part of this.#unread) {
      const lines = 'lines' in part ? part.lines.map(({ source }) => source) : part;
      for (const name of namesDeclaredIn(lines)) this.#names.add(keyOf(name));
    }
    this.#unread.clear();
    return this.#names;
  }
}

/** This gives the ordinary names that a word reads. `$1` and `${A:-b}` are shell syntax, which has its own warning. */
export function namesIn(word: Word): string[] {
  return variablesIn(word).filter((name) => /^[A-Za-z_]\w*$/.test(name));
}

/** This finds the name among `known` that `name` is likely a misspelling of. */
export function meantName(name: string, known: Iterable<string>): string | undefined {
  for (const other of known) if (isSlip(name, other)) return other;
  return undefined;
}

/** This is the warning for the variable `name` in `word`. */
export function unsetVariable(name: string, word: Word, meant: string | undefined): Diagnostic {
  const advice = meant
    ? `did you mean $${meant}?`
    : name === 'TXTEST_ROOT'
      ? 'it needs a txtest.yaml, and an empty one will do'
      : `set it, name it in the env option, or write env ${name}= if it is meant to be empty`;
  return {
    code: 'cannot-fail',
    message: `nothing sets $${name}, so it is empty: ${advice}`,
    fields: { variable: name },
    span: spanOf(word),
  };
}

/** A script that prints a variable, and then says what was printed, may be testing that it is empty. */
export function checksWhatWasPrinted(linesToCome: readonly string[]): boolean {
  const line = linesToCome.find((other) => !isBlank(other)) ?? '';
  const [command = '', ...operands] = roughWords(line.trimEnd());
  if (command !== 'stdout') return /^(?:cmp|cmpenv|match)$/.test(command) && operands.includes('stdout');
  return !/(?:^|\s)!\s+stdout/.test(line) || /^'?(?:\.\+?|\\[Sw])'?$/.test(operands[0] ?? '');
}
