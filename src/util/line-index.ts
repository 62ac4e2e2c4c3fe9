// Lets all who read one source share the index of its lines.
import { LineIndex } from './bytes.js';
import { oncePer } from './once-per.js';

/** This gives the one index of a source, so that no case of a file counts the lines before its own again. */
export const lineIndexOf = oncePer((source: Buffer) => new LineIndex(source));

/** This gives the number of the line that starts at `offset`. */
export function lineAt(source: Buffer, offset: number): number {
  const index = lineIndexOf(source);
  let [low, high] = [1, offset + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (index.start(middle) >= offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
