// Finds, without a run, a program whose fake is first on PATH but cannot be executable yet.
import path from 'node:path';
import { unexecutableFake } from '../../runtime/passed-over.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import type { ScriptCommand } from '../command.js';
import type { Statement } from '../syntax/statement.js';
import { expandWord } from '../syntax/words.js';
import { builtInName } from './arguments.js';

/** These leave every file's name and mode as it is, as checks do. */
const HARMLESS = new Set(['cat', 'cd', 'echo', 'env', 'mkdir', 'skip', 'sleep', 'stdin', 'stop', 'unquote']);

export class FakeFinder {
  /** The sections, until a line may have changed one. */
  #files: readonly string[];
  /** The first folder on PATH, from `$WORK`. */
  #folder?: string;

  constructor(files: readonly string[]) {
    this.#files = files;
  }

  /** Takes each line in its turn. */
  see({ name, args, conditions }: Statement, command: ScriptCommand): Diagnostic | undefined {
    const files = this.#files;
    if (files.length === 0) return undefined;
    const builtIn = builtInName(command);
    const texts = args.map((word) =>
      expandWord(word, (key) => (key === '/' || key === ':' ? key : `$${key}`)),
    );
    if (builtIn === 'env') {
      const value = texts.findLast((text) => text.startsWith('PATH='));
      if (value) this.#folder = conditions.length > 0 ? undefined : /^PATH=\$WORK([^:$]*):/.exec(value)?.[1];
    }
    if (!HARMLESS.has(builtIn ?? '') && command.role !== 'checks') this.#files = [];

    const program = builtIn === 'exec' ? texts[0] : !builtIn && !command.role ? name : undefined;
    if (this.#folder === undefined || !program || program.includes('/')) return undefined;
    const file = path.posix.join('.', this.#folder, program);
    return files.includes(file)
      ? unexecutableFake(`$WORK/${file}`, 'the search of PATH passes over it')
      : undefined;
  }
}
