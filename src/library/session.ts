// Runs the scripts of one `testScripts` call. Each is a run of its own, but they share `jobs` and each setup-once.
import { testText } from '../report/log.js';
import { isGreen } from '../results/verdict.js';
import { type SharedResources, shareResources } from '../runner/dispatcher.js';
import type { PreparedRun } from '../runner/profiles.js';
import { runAndReport } from '../runner/run.js';
import type { TestFile } from '../select/test-file.js';
import { runOne } from './convert.js';
import type { ScriptResult } from './types.js';

/** node:test does not say which tests its filter has left out, so after this long no more are expected. */
const IDLE_MS = 1000;

/** The part of Vitest's context that shows which tests it will not run. */
interface VitestContext {
  task?: Partial<Record<'suite' | 'file', { tasks?: { name: string; mode: string }[] }>>;
}

export class ScriptSession {
  readonly #prepared: PreparedRun;
  readonly #tests: readonly TestFile[];
  #shared?: Promise<SharedResources>;
  #running = 0;
  #idleTimer?: NodeJS.Timeout;
  #tearingDown?: Promise<void>;

  constructor(prepared: PreparedRun, tests: readonly TestFile[]) {
    this.#prepared = prepared;
    this.#tests = tests;
  }

  /** `context` is what the framework gave the test. */
  async run(test: TestFile, context: object): Promise<ScriptResult> {
    clearTimeout(this.#idleTimer);
    this.#running++;
    const shared = await (this.#shared ??= shareResources(this.#prepared, this.#expected(context), true));
    try {
      await this.#tearingDown;
      return await runOne(this.#prepared, test, shared);
    } finally {
      if (--this.#running === 0 && shared.setups?.isOpen)
        this.#idleTimer = setTimeout(() => void (this.#tearingDown = this.#tearDown(shared)), IDLE_MS);
    }
  }

  #expected({ task }: VitestContext): TestFile[] {
    const siblings = (task?.suite ?? task?.file)?.tasks ?? [];
    const leftOut = new Set(siblings.flatMap(({ name, mode }) => (mode === 'skip' ? name : [])));
    return this.#tests.filter(({ id }) => !leftOut.has(id));
  }

  /** No test is left to fail, so the process does. */
  async #tearDown(shared: SharedResources): Promise<void> {
    const results = await runAndReport(this.#prepared, { tests: [] }, [], undefined, shared);
    for (const setup of results.tests) console.warn(testText(setup));
    if (!isGreen(results)) process.exitCode = 1;
  }
}
