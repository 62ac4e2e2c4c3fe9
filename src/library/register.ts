// Makes each script a test of another framework.
import { leftOutWarnings } from '../report/wording.js';
import { isQuarantinedFailure } from '../results/verdict.js';
import { prepareRun } from '../runner/profiles.js';
import type { Plugin } from '../script/plugin/api.js';
import { selectTests } from '../select/select.js';
import { NEVER_ABORTED } from '../util/cancel.js';
import { LONGEST_TIMER_MS } from '../util/duration.js';
import { oneLine } from '../util/text.js';
import { readLibraryOptions } from './convert.js';
import type { ProjectOptions, ScriptOptions } from './options.js';
import { ScriptSession } from './session.js';

/** The `test` function of node:test or Vitest. */
export type Register = (
  name: string,
  options: { timeout: number },
  body: (context: { skip(reason?: string): void }) => Promise<void>,
) => unknown;

export interface TestScriptsOptions extends ScriptOptions, ProjectOptions, Plugin {}

/**
 * Registers a test for each script that `paths` names, with `test` or, as subtests, with the context of a running
 * test of node:test. Await it. It rejects if there is no script, so that a wrong path cannot pass.
 */
export async function testScripts(
  parent: Register | { test: Register },
  paths: string | readonly string[],
  options: TestScriptsOptions = {},
): Promise<void> {
  const { commands, conditions, setup, ...rest } = options;
  const configured = {
    ...(await readLibraryOptions('testScripts', { ...rest, paths })),
    plugin: { commands, conditions, setup },
  };
  const { tests, leftOut, warnings: idle } = await selectTests(configured, {});
  const prepared = await prepareRun(configured, tests, NEVER_ABORTED);
  for (const warning of [...leftOutWarnings(leftOut), ...idle])
    process.emitWarning(oneLine(prepared.redactor.text(warning)));

  // Vitest's `test` is a function that has a `test` too.
  const register: Register = typeof parent === 'function' ? parent : (...args) => parent.test(...args);
  const session = new ScriptSession(prepared, tests);
  const registered = tests.map((test) =>
    // txtest keeps the time itself, and then names the line.
    register(test.id, { timeout: LONGEST_TIMER_MS }, async (context) => {
      // The framework says neither when the last test has run nor whether any will, so each is a run of its own.
      const { status, reason, flaky, errors, warnings, log } = await session.run(test, context);
      const isQuarantined = isQuarantinedFailure({ ...test, status });
      if (isQuarantined || (status === 'passed' && (flaky || warnings.length > 0))) console.warn(log);
      if (isQuarantined) context.skip('it failed, and is quarantined');
      else if (status === 'skipped') context.skip(reason);
      else if (status !== 'passed')
        throw Object.assign(errors[0] ?? new Error(), { message: log, stack: log });
    }),
  );
  // Subtests must end before their parent. Tests at the top level may not start until their file has loaded.
  if (typeof parent !== 'function') await Promise.all(registered);
}
