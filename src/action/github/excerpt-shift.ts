// Finds where the excerpt of a tested file is in another version of that file.
import type { StoredExcerpt } from '../../results/types.js';

/** The result is how many lines further down `lines` has the excerpt: where most of it matches, and then the nearest. */
export function shiftOf({ line, text }: StoredExcerpt, lines: readonly string[]): number {
  // Only the first of equal lines counts, which keeps the cost linear.
  const numbers = new Map<string, number>();
  for (const [at, content] of text.split('\n').entries())
    if (content.trim() !== '' && !numbers.has(content)) numbers.set(content, line + at);
  const matches = new Map<number, number>();
  for (const [at, content] of lines.entries()) {
    const tested = numbers.get(content);
    if (tested !== undefined) matches.set(at + 1 - tested, (matches.get(at + 1 - tested) ?? 0) + 1);
  }
  const [[shift, count] = [0, 0]] = [...matches].sort(([a, m], [b, n]) => n - m || Math.abs(a) - Math.abs(b));
  // A few lines match anywhere by chance, as when only the base has the case.
  return count * 2 > numbers.size ? shift : 0;
}
