// Searches output for a pattern by the cheapest way that is right.
import { TestError } from '../util/errors.js';
import type { Located, Matches, Question } from './regexp.js';
import type { Span } from '../util/secrets.js';
import { searchSimply } from './simple-pattern.js';
import { runOnWorker } from './worker-pool.js';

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
  const inline = await inlineEngine(pattern, bytes, question);
  return inline
    ? inline.search(bytes, pattern, question)
    : runOnWorker('search', [bytes, pattern, question], signal);
}

export async function captureGroup(
  pattern: string,
  bytes: Buffer,
  signal: AbortSignal,
): Promise<[number, number] | undefined> {
  const inline = await inlineEngine(pattern, bytes, 'first');
  return inline ? inline.capture(bytes, pattern) : runOnWorker('capture', [bytes, pattern], signal);
}

export async function locateMatches(
  pattern: string,
  bytes: Buffer,
  question: 'first' | 'all',
  signal: AbortSignal,
): Promise<Located[]> {
  const inline = await inlineEngine(pattern, bytes, question);
  return inline
    ? inline.locate(bytes, pattern, question)
    : runOnWorker('locate', [bytes, pattern, question], signal);
}

/** Finds the first match at or after `from`. `^` and `\b` see the text before that place, and `\A` is the place itself. */
export async function nextMatch(
  pattern: string,
  bytes: Buffer,
  from: number,
  signal: AbortSignal,
): Promise<Span | undefined> {
  const start = pattern.match(/\\./gs)?.includes('\\A') ? from : Math.max(0, from - 1);
  // A worker would be sent all the memory that a part of a buffer lies in.
  const part = bytes.subarray(start);
  const rest = 4 * part.length < part.buffer.byteLength ? Buffer.from(part) : part;
  // Asking whether is much faster than asking where.
  if ((await findMatches(pattern, rest, 'any', signal)).count === 0) return undefined;
  const inline = await inlineEngine(pattern, rest, 'first');
  const found = inline
    ? inline.locateFrom(rest, pattern, from - start)
    : await runOnWorker('locateFrom', [rest, pattern, from - start], signal);
  return found && [start + found[0], start + found[1]];
}

/** Undefined if the search could take long enough to hold up other tests. Throws for an invalid pattern. */
async function inlineEngine(pattern: string, bytes: Buffer, question: Question): Promise<typeof regexp> {
  // Each search is linear, but finding all searches again after every match.
  const searches = question === 'all' ? Math.max(1, bytes.length / 64) : 1;
  return (await programSize(pattern)) * bytes.length * searches <= INLINE_STEPS ? regexp : undefined;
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
    throw new TestError('invalid-pattern', `invalid pattern \`${pattern}\`: ${error.message}`, {
      fields: { pattern },
      hints: [hint],
      ifSecret: {
        texts: [pattern],
        message: 'invalid pattern, which contains a secret',
        hints: ['to match its text, write ${NAME@R}'],
      },
    });
  }
}
