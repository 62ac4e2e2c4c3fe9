// Finds, without a run, the misspelt name of a variable or a section. A run may be given variables that `check` is
// not, so a name counts only if it is one slip from a name that is known.
import path from 'node:path';
import type { Diagnostic } from '../../util/diagnostic.js';
import type { Language } from '../command.js';
import type { Fragment } from '../fragment.js';
import type { Statement } from '../syntax/statement.js';
import { bareText } from '../syntax/words.js';
import { builtInName, isComparison } from './arguments.js';
import { meantSection, misspeltSection } from './section-names.js';
import { DeclaredNames, meantName, namesIn, unsetVariable } from './variables.js';

const ALWAYS_SET = ['WORK', 'HOME', 'PATH', 'PWD', 'TMPDIR', 'TXTEST_ROOT', 'devnull', 'exe'];

export class Misspellings {
  readonly #declared: DeclaredNames;
  /** A command that is no program and not built in may set any variable. */
  #knowsVariables = true;
  #isAfterXfail = false;

  /** `files` are the sections, as paths from `$WORK`. */
  constructor(
    private readonly language: Language,
    private readonly lines: readonly string[],
    archives: Fragment[],
    private readonly files: readonly string[],
  ) {
    this.#declared = new DeclaredNames(language.vocabulary, [
      ...ALWAYS_SET,
      ...(language.givenVariables ?? []),
    ]);
    for (const part of [lines, ...archives]) this.#declared.add(part);
  }

  /** Takes each line in its turn. */
  see({ name, args }: Statement): Diagnostic | undefined {
    const command = this.language.vocabulary.commands.get(name);
    if (!command || (!builtInName(command) && command.role)) this.#knowsVariables = false;
    if (!command || 'wraps' in command) return undefined;
    this.#isAfterXfail ||= builtInName(command) === 'xfail';
    for (const word of this.#knowsVariables ? args : []) {
      for (const variable of namesIn(word)) {
        const meant = !this.#declared.has(variable) && meantName(variable, this.#declared.all);
        if (meant) return unsetVariable(variable, word, meant);
      }
    }
    const expected = this.#isAfterXfail && isComparison(command) && bareText(args.at(-1));
    return expected ? this.#misspeltSection(expected) : undefined;
  }

  /** The script may be in any folder by now, so only the last names are compared. */
  #misspeltSection(expected: string): Diagnostic | undefined {
    const file = path.posix.basename(expected);
    const sections = this.files.map((name) => path.posix.basename(name));
    const meant = !sections.includes(file) && meantSection(file, sections, this.lines);
    // Another line may make the file.
    if (!meant || this.lines.filter((line) => line.includes(file)).length > 1) return undefined;
    return {
      code: 'unused-input',
      message: misspeltSection(expected, meant),
      fields: { argument: expected },
    };
  }
}
