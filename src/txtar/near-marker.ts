// Finds lines that were meant as a section's marker, but are plain text of the section above.
import { lineEnd, lineStart, toText } from '../util/bytes.js';

const DASHES = ['--', '\u2013', '\u2014'].map((dash) => Buffer.from(dash));
const MAX_LINE = 300;
const NAME = String.raw`[\p{L}\d_.$~][^\s]*?`;
const FILE_NAME = String.raw`(?=\S*\w[./]\w)${NAME}`;
/** Editors turn two hyphens into a dash. A heading with other rules, or an SQL comment, counts only with a file's name. */
const NEAR_MARKER = new RegExp(
  String.raw`^\s*(?:(?:--|[\u2013\u2014])\s*${NAME}(?<!-)\s*(?:--|[\u2013\u2014])|-{1,3}\s*${FILE_NAME}(?<!-)\s*-{1,3}|-- ${FILE_NAME}|${FILE_NAME} --)\s*$`,
  'u',
);

function nearMarkerIn(text: Buffer): string | undefined {
  for (const dash of DASHES) {
    for (let at = text.indexOf(dash); at >= 0; at = text.indexOf(dash, lineEnd(text, at))) {
      const [start, end] = [lineStart(text, at), lineEnd(text, at)];
      const line = end - start > MAX_LINE ? '' : toText(text.subarray(start, end));
      if (NEAR_MARKER.test(line)) return line.replace(/\n$/, '');
    }
  }
  return undefined;
}

/** This says why `text` must not replace a section's `old` text. If the program prints such lines too, they are output. */
export function lostSectionRefusal(old: Buffer, text: Buffer): string | undefined {
  const marker = nearMarkerIn(old);
  return marker !== undefined && nearMarkerIn(text) === undefined
    ? `it would delete the line "${marker}" and all below it; write a marker as "-- name --", or remove the line if it is none`
    : undefined;
}
