// Starts each suite and variant's setup-once for its first test, and tears it down after its last.
import type { Options } from '../../config/project.js';
import type { Inheritance } from '../../formats/format.js';
import type { TestFile } from '../../select/test-file.js';
import { type Execution, executionStatus } from '../execution.js';
import { profileKey } from '../profiles.js';
import type { RunContext } from '../run-context.js';
import type { Slot } from '../slots.js';
import { WorkDirs } from '../work-dirs.js';
import { archiveAsTest, startArchive, type StartedArchive } from './archive.js';

export interface SetupOutcome {
  inherited?: Inheritance;
  /** What each test yields in place of running, if an archive failed, skipped or was cancelled. */
  instead?: Execution;
  /** The id of the archive that failed. */
  failed?: string;
}

/** The setup-once of one suite and variant. */
interface SuiteSetup {
  /** The tests that may still need it. */
  users: number;
  executions: number;
  starts: number;
  starting?: Promise<SetupOutcome>;
  outcome?: SetupOutcome;
  open: { id: string; archive: StartedArchive }[];
  /** Its own, if it outlives the run that started it. */
  workDirs?: WorkDirs;
}

export class SetupsOnce {
  readonly #setups = new Map<string, SuiteSetup>();
  readonly #runsFamily: boolean;
  readonly #outlivesRuns: boolean;

  constructor({ update, patch }: Options, tests: readonly TestFile[], outlivesRuns: boolean) {
    this.#runsFamily = update || patch !== undefined;
    this.#outlivesRuns = outlivesRuns;
    for (const test of tests) for (const setup of this.#neededBy(test)) setup.users++;
  }

  /** Whether tests are still to come. */
  get isNeeded(): boolean {
    return [...this.#setups.values()].some(({ users, executions }) => users + executions > 0);
  }

  get isOpen(): boolean {
    return [...this.#setups.values()].some(({ open, workDirs }) => open.length > 0 || workDirs);
  }

  /** The first test runs it in its own slot. The others give theirs up until it is ready. */
  async start(run: RunContext, test: TestFile, slot: Slot): Promise<SetupOutcome> {
    if (!test.suite?.setupOnce.length) return {};
    const setup = this.#setupOf(test);
    if (setup.outcome) return setup.outcome;
    if (setup.starting) return slot.freeUntil(setup.starting);
    setup.starting = this.#startArchives(run, setup, test, slot);
    return (setup.outcome = await setup.starting);
  }

  /** For a test that has ended or will not run. Resolves to the id of an archive whose teardown then failed. */
  async finish(run: RunContext, test: TestFile): Promise<string | undefined> {
    let failed: string | undefined;
    for (const setup of this.#neededBy(test)) {
      // A framework may run a test more often than it was counted.
      setup.users = Math.max(0, setup.users - 1);
      if (setup.users + setup.executions === 0) failed = (await tearDown(run, setup)) ?? failed;
    }
    return failed;
  }

  /** Call it while no test is running. One that comes later starts its setup-once again. */
  async tearDownAll(run: RunContext): Promise<void> {
    await Promise.all([...this.#setups.values()].map((setup) => tearDown(run, setup)));
  }

  /** Keeps the test's setup-once from being torn down during `work`: an update may run a test that is not counted. */
  async keepDuring<T>(test: TestFile, work: () => Promise<T>): Promise<T> {
    const setup = this.#setupOf(test);
    setup.executions++;
    return work().finally(() => setup.executions--);
  }

  /** An update also runs the other variants of its file. */
  #neededBy(test: TestFile): Set<SuiteSetup> {
    const all = this.#runsFamily ? [test, ...(test.family ?? [])] : [test];
    return new Set(all.map((member) => this.#setupOf(member)));
  }

  #setupOf(test: TestFile): SuiteSetup {
    const setup = this.#setups.get(profileKey(test)) ?? { users: 0, executions: 0, starts: 0, open: [] };
    this.#setups.set(profileKey(test), setup);
    return setup;
  }

  /** Each archive inherits from the one before it, as a test does from the last. */
  async #startArchives(
    run: RunContext,
    setup: SuiteSetup,
    test: TestFile,
    slot: Slot,
  ): Promise<SetupOutcome> {
    const profile = await run.profileOf(test);
    const workDirs = this.#outlivesRuns
      ? (setup.workDirs = new WorkDirs(profile.options['keep-work']))
      : run.workDirs;
    setup.starts++;
    let inherited: Inheritance | undefined;
    for (const named of profile.setupOnce) {
      const own = archiveAsTest(named, test, profile.cwd, setup.starts);
      const archive = await startArchive(own, named.source, profile, { workDirs, slot, inherited });
      inherited = archive.inheritance;
      if (!inherited) return withoutRunning(own, await archive.tearDown(run));
      setup.open.push({ id: own.id, archive });
    }
    return { inherited };
  }
}

/** Last in, first out. Resolves to the id of an archive that failed. */
async function tearDown(run: RunContext, setup: SuiteSetup): Promise<string | undefined> {
  const { open, workDirs } = setup;
  Object.assign(setup, { open: [], workDirs: undefined });
  // One that has failed is not tried again.
  if (setup.outcome?.inherited) setup.starting = setup.outcome = undefined;
  let failed: string | undefined;
  for (const { id, archive } of open.reverse())
    if (executionStatus(await archive.tearDown(run)) === 'failed') failed = id;
  const warning = await workDirs?.close();
  if (warning) run.emit({ type: 'run-warning', message: warning });
  return failed;
}

function withoutRunning({ id, path }: TestFile, ended: Execution): SetupOutcome {
  const empty = { phases: [], failures: [], warnings: [], durationMs: 0 };
  const { cancelled, cancelReason, skipped, failures } = ended;
  if (failures.length === 0) return { instead: { ...empty, cancelled, cancelReason, skipped } };
  return {
    instead: { ...empty, cancelled: true, cancelReason: `its setup-once, ${path}, failed` },
    failed: id,
  };
}
