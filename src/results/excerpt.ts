// Reads the text that a result keeps of its test's file.
import type { Excerpt, TestResult } from './types.js';

/** This gives the stored text and the line that it starts on, be it the whole file or an excerpt. */
export function storedText({ source, excerpt }: Pick<TestResult, 'source' | 'excerpt'>): Excerpt | undefined {
  return source === undefined ? excerpt : { line: 1, text: source };
}
