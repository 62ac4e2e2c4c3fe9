// Lets all who read one source share the index of its lines.
import { LineIndex } from './bytes.js';
import { oncePer } from './once-per.js';

/** This gives the one index of a source, so that no case of a file counts the lines before its own again. */
export const lineIndexOf = oncePer((source: Buffer) => new LineIndex(source));
