// The one place where `!` and `?` are applied.
import { CheckFailure } from '../util/errors.js';
import type { CheckResult, Expect } from './command.js';
import type { ScriptState } from './state.js';

/** Throws unless the verdict is the expected one. `line` is where a warning belongs. */
export async function judge(
  state: ScriptState,
  expect: Expect,
  verdict: CheckResult,
  line: number,
): Promise<void> {
  if (expect !== 'either' && verdict.passed !== (expect === 'success')) {
    const { message, ...details } = await verdict.explain();
    throw Object.assign(new CheckFailure(message, details), { vacuous: verdict.vacuous });
  }
  if (verdict.vacuous) state.warn(verdict.vacuous, line);
}
