// The one place where `!` and `?` are applied.
import { Unmet } from '../util/errors.js';
import type { Expectation, Verdict } from './command.js';
import type { State } from './state.js';

/** Throws unless the verdict is the expected one. `line` is where a warning belongs. */
export async function judge(
  state: State,
  expect: Expectation,
  verdict: Verdict,
  line: number,
): Promise<void> {
  if (expect !== 'either' && verdict.holds !== (expect === 'success')) {
    const { message, ...details } = await verdict.explain();
    throw Object.assign(new Unmet(message, details), { hollow: verdict.hollow });
  }
  if (verdict.hollow) state.warn(verdict.hollow, line);
}
