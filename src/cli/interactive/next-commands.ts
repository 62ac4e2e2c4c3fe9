// The commands that accept or rerun failures, as the user would type them here.
import type { Options } from '../../config/project.js';
import { rerunFlags } from '../../config/rerun.js';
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

  constructor(run?: LocalRun) {
    this.#run = run?.options.paths.includes('-') ? undefined : run;
  }

  accept(test: TestResult): string | undefined {
    if (!isAcceptable(test)) return undefined;
    return this.#command(['--update', pathArgument(test)]) ?? updateCommand(test, this.#program);
  }

  rerun(test: TestResult): string | undefined {
    const isWanted = test.status === 'failed' && !test.setupOnce && !isAcceptable(test);
    return isWanted ? this.#command([pathArgument(test)]) : undefined;
  }

  acceptAll({ tests, shard }: Results): string | undefined {
    const wanted = tests.filter((test) => isFailure(test) && isAcceptable(test));
    // `--failed` would also take tests whose output nobody has seen, or is known to be wrong.
    const takesOthers =
      shard !== undefined ||
      tests.some((test) => test.status === 'not-run' || (test.quarantined && isAcceptable(test)));
    return this.#onAll(wanted, ['--update'], !takesOthers);
  }

  rerunAll({ tests }: Results): string | undefined {
    return this.#onAll(
      tests.filter((test) => isFailure(test) && !test.setupOnce),
      [],
      true,
    );
  }

  /** The shorter of two commands: one that names the files, and one with `--failed` and the run's own paths. */
  #onAll(tests: readonly TestResult[], flags: string[], mayUseRecord: boolean): string | undefined {
    if (!this.#run || tests.length === 0) return undefined;
    const given = (name: string): readonly string[] => this.#run?.options.given?.(name) ?? [];
    const files = [...new Set(tests.map(pathArgument))];
    const paths = given('paths').map((path) => path.replace(/^-/, './-'));
    const [shortest] = [
      ...(files.length <= MAX_NAMED ? [files] : []),
      ...(mayUseRecord && this.#run.isRecorded() ? [['--failed', ...paths]] : []),
    ].sort((a, b) => a.join(' ').length - b.join(' ').length);
    return (
      shortest && this.#command([...flags, ...shortest, ...given('filter').map((text) => `--filter=${text}`)])
    );
  }

  #command(words: string[]): string | undefined {
    if (!this.#run) return undefined;
    const { options, redact } = this.#run;
    return commandLine(
      this.#program,
      [...words, ...(rerunFlags(options, ['update', 'replay']) ?? [])].map(redact),
    );
  }
}

function isAcceptable({ failures }: TestResult): boolean {
  return failures.some(({ updatable }) => updatable);
}
