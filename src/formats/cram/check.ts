// What can be found wrong with a cram file without running it.
import type { ExpectedLine } from '../kit/align.js';
import { type Harness, nothingToRun } from '../kit/harness.js';
import type { LineList } from '../kit/line-list.js';
import { warnOfCramrc } from './cramrc.js';
import { duneProjectOf } from './dune-project.js';
import { isPattern } from './lines.js';
import { indentOf, parseCram } from './parse.js';

export async function checkCram(harness: Harness): Promise<void> {
  if (harness.source.length === 0) return;
  const [indent, isDune] = [indentOf(harness.source), duneProjectOf(harness.task.path) !== undefined];
  const commands = await parseCram(harness, indent, isDune);
  if (commands.length === 0) throw nothingToRun();
  if (!isDune) await warnOfCramrc(harness, indent);
  for (const { expected } of commands) await vetPatterns(harness, expected);
}

/** Fails each line whose pattern is invalid, which a line knows once it has been tried. */
export async function vetPatterns(harness: Harness, lines: LineList<ExpectedLine>): Promise<void> {
  for (let at = 0, expected; (expected = lines.at(at)); at++) {
    if (isPattern(expected.text)) await expected.matches('');
    if (expected.error) harness.fail(expected.line, expected.error);
  }
}
