// Tells a pattern that expects the report of a crash from one that only wants some error message.
import { findMatches } from '../../match/pattern.js';
import { crashReportsIn } from '../../runtime/crash-reports.js';

const ANY_TEXT = Buffer.from('x\n');
/** The loader's message has all the words of a program's own message about a missing file. */
const ORDINARY_ERROR = Buffer.from('x: error: cannot open x: No such file or directory\n');

/** This tells whether `pattern` has matched the report of a crash in `output` as it would match an ordinary error. */
export async function overlooksCrash(pattern: string, output: Buffer, signal: AbortSignal): Promise<boolean> {
  const report = crashReportsIn(output).find(({ by }) => by !== 'shell');
  if (!report) return false;
  const ordinary = report.by === 'loader' ? ORDINARY_ERROR : ANY_TEXT;
  return (await findMatches(pattern, ordinary, 'any', signal)).count > 0;
}
