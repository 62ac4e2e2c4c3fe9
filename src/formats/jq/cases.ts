// Finds a case of a jq file. Each is a test of its own, and must not parse the whole file again.
import { toText } from '../../util/bytes.js';
import { lineIndexOf } from '../../util/line-index.js';
import { oncePer } from '../../util/once-per.js';
import type { Task } from '../format.js';
import { linesOf } from '../kit/lines.js';
import { type JqCase, parseJqFile } from './parse.js';

/** This gives all the cases of a file. */
export const casesOf = oncePer((source: Buffer) => parseJqFile(linesOf(toText(source))));

/** This gives the case with that index, or none if the file has too few. */
export function caseAt({ source, original }: Task, index: number): JqCase[] {
  const changed = original && inChangedCopy(source, original, index);
  return changed ? [changed] : casesOf(source).slice(index, index + 1);
}

/** An update tries a new copy of the file for each case, so only the lines near that case are parsed, if they suffice. */
function inChangedCopy(source: Buffer, original: Buffer, index: number): JqCase | undefined {
  const [cases, lines] = [casesOf(original), lineIndexOf(original)];
  const [own, later] = [cases[index], cases[index + 2]];
  if (!own || !later) return undefined;
  // The first line of the case is what ends the one before it.
  const same = lines.start(own.firstLine + 1);
  if (!source.subarray(0, same).equals(original.subarray(0, same))) return undefined;
  const end = lines.start(later.firstLine) + source.length - original.length;
  const [found, next] = parseJqFile(
    linesOf(toText(source.subarray(lines.start(own.firstLine), Math.max(0, end)))),
  );
  return found && next && { ...found, firstLine: own.firstLine, line: found.line + own.firstLine - 1 };
}
