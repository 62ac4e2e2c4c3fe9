// Finds what Git leaves in a file that it could not merge.
import { countNewlines, LF, lineEnd } from '../util/bytes.js';
import { oncePer } from '../util/once-per.js';

/** These are offsets: of the line with `<<<<<<<`, and of the end of the line with `>>>>>>>`. */
export interface Conflict {
  start: number;
  end: number;
  line: number;
}

/** A conflict has all three markers, in order. Any one alone may be a heading's underline or a quotation. */
export const findConflicts = oncePer((text: Buffer): readonly Conflict[] => {
  const conflicts: Conflict[] = [];
  for (let [from, line] = [0, 1]; ;) {
    const start = findMarker(text, '<<<<<<<', conflicts.at(-1)?.end ?? 0);
    const last = findMarker(text, '>>>>>>>', findMarker(text, '=======', start));
    if (last < 0) return conflicts;
    line += countNewlines(text, from, (from = start));
    conflicts.push({ start, end: lineEnd(text, last), line });
  }
});

function findMarker(text: Buffer, marker: string, from: number): number {
  for (
    let at = from < 0 ? -1 : text.indexOf(marker, from);
    at >= 0;
    at = text.indexOf(marker, lineEnd(text, at))
  ) {
    const next = text.toString('latin1', at + marker.length, at + marker.length + 1);
    if ((at === 0 || text[at - 1] === LF) && next.trim() === '') return at;
  }
  return -1;
}
