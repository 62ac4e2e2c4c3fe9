// Searches output for a pattern by the cheapest way that is right.
import { ScriptError } from './errors.js';
import { offload } from './offload.js';
import type { Matches, Question } from './regexp.js';
import { searchSimply } from './simple-pattern.js';

/** Steps of the matcher that take some tens of milliseconds at worst. */
const INLINE_STEPS = 1_000_000;

let regexp: typeof import('./regexp.js') | undefined;

export async function findMatches(
  pattern: string,
  bytes: Buffer,
  question: Question,
  signal: AbortSignal,
): Promise<Matches> {
  const simple = searchSimply(bytes, pattern, question);
  if (simple) return simple;
  const size = await programSize(pattern);
  // Each search is linear, but counting searches again after every match.
  const steps = size * bytes.length * (question === 'all' ? Math.max(1, bytes.length / 64) : 1);
  if (regexp && steps <= INLINE_STEPS) return regexp.search(bytes, pattern, question);
  return offload('search', [bytes, pattern, question], signal);
}

export async function captureGroup(
  pattern: string,
  bytes: Buffer,
  signal: AbortSignal,
): Promise<[number, number] | undefined> {
  const steps = (await programSize(pattern)) * bytes.length;
  return regexp && steps <= INLINE_STEPS
    ? regexp.capture(bytes, pattern)
    : offload('capture', [bytes, pattern], signal);
}

export async function captureNamedGroups(
  pattern: string,
  bytes: Buffer,
  signal: AbortSignal,
): Promise<Record<string, [number, number]>[]> {
  const steps = (await programSize(pattern)) * bytes.length * Math.max(1, bytes.length / 64);
  return regexp && steps <= INLINE_STEPS
    ? regexp.captureNamed(bytes, pattern)
    : offload('captureNamed', [bytes, pattern], signal);
}

async function programSize(pattern: string): Promise<number> {
  regexp ??= await import('./regexp.js');
  try {
    return regexp.compile(pattern).programSize();
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const hint = /\(\?<?[=!]|\\[1-9]/.test(pattern)
      ? "patterns have Go's syntax, which has no look-around and no back-references"
      : 'to match punctuation, put \\ before it, or put the text between \\Q and \\E';
    throw new ScriptError(`invalid pattern \`${pattern}\`: ${error.message}`, { hints: [hint] });
  }
}
