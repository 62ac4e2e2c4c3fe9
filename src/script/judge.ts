// The one place where `!` and `?` are applied.
import type { Explanation } from '../results/types.js';
import type { Expectation, Verdict } from './command.js';
import { ScriptError } from './errors.js';
import type { State } from './state.js';

/** Throws unless the verdict is the expected one. `line` is where a warning belongs. */
export async function judge(
  state: State,
  expect: Expectation,
  verdict: Verdict,
  line: number,
): Promise<void> {
  if (expect !== 'either' && verdict.holds !== (expect === 'success')) throw toError(await verdict.explain());
  if (verdict.hollow) state.warn(verdict.hollow, line);
}

export function toError({ message, ...details }: Explanation): ScriptError {
  return new ScriptError(message, details);
}
