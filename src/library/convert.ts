// Between the library's public shapes and txtest's own.
import { configure } from '../config/configure.js';
import type { Given } from '../config/option-types.js';
import { optionsOf } from '../config/options.js';
import type { Options } from '../config/project.js';
import { redactorOfGiven } from '../config/secrets/values.js';
import { ProcessScope } from '../process/scope.js';
import { testText } from '../report/log.js';
import type { Reporter } from '../results/reporter.js';
import type { TestResult } from '../results/types.js';
import type { SharedResources } from '../runner/dispatcher.js';
import type { PreparedRun } from '../runner/profiles.js';
import { runAndReport } from '../runner/run.js';
import type { TestFile } from '../select/test-file.js';
import { SetupError } from '../util/errors.js';
import { ScriptFailure, type ScriptResult } from './types.js';

process.on('exit', () => ProcessScope.destroyAll());

/** Values go through the checks that flags do. */
export function readLibraryOptions(entryPoint: 'Engine' | 'testScripts', options: object): Promise<Options> {
  const taken = optionsOf(entryPoint);
  const given = new Map(Object.entries(options).map(([name, value]) => [name, textsOf(value)]));
  for (const name of given.keys()) if (!taken.has(name)) throw new SetupError(`unknown option ${name}`);
  const texts: Given = (name) => given.get(name) ?? [];
  return configure(taken, texts).catch((error: unknown) => {
    throw redactorOfGiven(texts).error(error);
  });
}

function textsOf(value: unknown): string[] {
  if (value === undefined || value === null) return [];
  const isMap = typeof value === 'object' && !Array.isArray(value);
  return isMap ? Object.entries(value).map((entry) => entry.join('=')) : [value].flat().map(String);
}

/** Runs one test as a run of its own. What a setup-once reports meanwhile becomes part of its result. */
export async function runOne(
  prepared: PreparedRun,
  test: TestFile,
  shared?: SharedResources,
): Promise<ScriptResult> {
  const warnings: Reporter = {
    onEvent(event) {
      if (event.type === 'run-warning') process.emitWarning(event.message);
    },
  };
  const { tests } = await runAndReport(prepared, { tests: [test] }, [warnings], undefined, shared);
  const own = toScriptResult(tests.find(({ setupOnce }) => !setupOnce) as TestResult);
  return tests
    .filter(({ setupOnce }) => setupOnce)
    .map(toScriptResult)
    .reduce(
      (result, setup) => ({
        ...result,
        // Not `failed`, which quarantine would excuse.
        status: setup.status === 'failed' ? 'not-run' : result.status,
        errors: [...result.errors, ...setup.errors],
        warnings: [...result.warnings, ...setup.warnings],
        log: `${result.log}\n${setup.log}`,
      }),
      own,
    );
}

function toScriptResult(test: TestResult): ScriptResult {
  const { status, reason, workDir } = test;
  const warnings = test.warnings.map(({ line, message }) => ({ line, message }));
  const errors = test.failures.map(
    ({ message, line, command, args = [] }) =>
      new ScriptFailure(message, test.path ?? test.file, line, command, [...args]),
  );
  return { status, reason, flaky: test.flaky ?? false, errors, warnings, workDir, log: testText(test) };
}
