// Reads the text that a result keeps of its test's file.
import type { StoredExcerpt, TestResult } from './types.js';

/** This gives the stored text and the line that it starts on, be it the whole file or an excerpt. */
export function storedText({
  source,
  excerpt,
}: Pick<TestResult, 'source' | 'excerpt'>): StoredExcerpt | undefined {
  return source === undefined ? excerpt : { line: 1, text: source };
}
