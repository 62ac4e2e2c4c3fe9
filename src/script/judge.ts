// The one place where `!` and `?` are applied.
import type { TestContext } from '../runtime/context.js';
import type { CheckResult } from '../runtime/job.js';
import { CheckFailure } from '../util/errors.js';
import type { Expect } from './syntax/statement.js';

/** Throws unless the result is the expected one. `line` is where a warning belongs. */
export async function judge(
  test: TestContext,
  expect: Expect,
  check: CheckResult,
  line = test.line,
): Promise<void> {
  if (expect !== 'either' && check.passed !== (expect === 'success'))
    throw new CheckFailure(await check.explain(), check.vacuous);
  if (check.vacuous) test.warn(check.vacuous, line);
}
