// The commands that accept or rerun failures, as the user would type them here.
import type { Options } from '../../config/project.js';
import { rerunFlags } from '../../config/rerun.js';
import { acceptCommand, acceptWords } from '../../report/groups/accept-command.js';
import type { ResultGroup } from '../../report/groups/index.js';
import { commandLine, pathArgument, updateCommand } from '../../report/wording.js';
import type { Results, TestResult } from '../../results/types.js';
import { isFailure } from '../../results/verdict.js';
import { invocation } from '../invocation.js';

const MAX_NAMED = 10;

/** The run whose tests can be named again. A merge and a replay have none. */
export interface LocalRun {
  options: Options;
  /** The flags come from the command line, and not through the events. */
  redact: (text: string) => string;
  /** Whether `--failed` would find this run's failures. */
  isRecorded: () => boolean;
}

export class NextCommands {
  readonly #program = invocation();
  readonly #run?: LocalRun;
  /** No command can name that test. */
  readonly #readsStdin: boolean;

  constructor(run?: LocalRun) {
    this.#readsStdin = run?.options.paths.includes('-') ?? false;
    this.#run = this.#readsStdin ? undefined : run;
  }

  accept(test: TestResult): string | undefined {
    if (!isAcceptable(test) || this.#readsStdin) return undefined;
    return this.#command(['--update', pathArgument(test)]) ?? updateCommand(test, this.#program);
  }

  rerun(test: TestResult): string | undefined {
    const isWanted = test.status === 'failed' && !test.setupOnce && !isAcceptable(test);
    return isWanted ? this.#command([pathArgument(test)]) : undefined;
  }

  acceptGroup(group: ResultGroup, results: Results): string | undefined {
    const words = acceptWords(group, results);
    return words && !this.#readsStdin
      ? (this.#command(words) ?? acceptCommand(group, results, this.#program))
      : undefined;
  }

  /** It is worth a review only if there is a choice to make. */
  review(groups: readonly ResultGroup[], results: Results): string | undefined {
    const open = groups.filter((group) => acceptWords(group, results));
    return open.length > 1
      ? this.#onAll(
          open.flatMap(({ members }) => members),
          ['review'],
        )
      : undefined;
  }

  undo(): string | undefined {
    return this.#run && `${this.#program} undo`;
  }

  rerunAll({ tests }: Results): string | undefined {
    return this.#onAll(
      tests.filter((test) => isFailure(test) && !test.setupOnce),
      [],
    );
  }

  /** The shorter of two commands: one that names the files, and one with `--failed` and the run's own paths. */
  #onAll(tests: readonly TestResult[], flags: string[]): string | undefined {
    if (!this.#run || tests.length === 0) return undefined;
    const files = [...new Set(tests.map(pathArgument))];
    const paths = this.#given('paths').map((path) => path.replace(/^-/, './-'));
    const [shortest] = [
      ...(files.length <= MAX_NAMED ? [files] : []),
      ...(this.#run.isRecorded() ? [['--failed', ...paths]] : []),
    ].sort((a, b) => a.join(' ').length - b.join(' ').length);
    return shortest && this.#command([...flags, ...shortest]);
  }

  #given(name: string): readonly string[] {
    return this.#run?.options.given?.(name) ?? [];
  }

  #command(words: string[]): string | undefined {
    if (!this.#run) return undefined;
    const { options, redact } = this.#run;
    // Without these it would take cases that this run left alone, or fail on a test that is known to.
    const scope = ['filter', 'quarantine'].flatMap((name) =>
      this.#given(name).map((text) => `--${name}=${text}`),
    );
    return commandLine(
      this.#program,
      [...words, ...scope, ...(rerunFlags(options, ['update', 'replay']) ?? [])].map(redact),
    );
  }
}

function isAcceptable({ failures }: TestResult): boolean {
  return failures.some(({ updatable }) => updatable);
}
