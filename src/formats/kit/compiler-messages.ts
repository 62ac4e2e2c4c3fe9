// A compiler's diagnostics as the tests of source files compare them: each with a level and a text.
import { type CompilerDiagnostic, matchDiagnostics } from './compiler-output.js';
import type { Harness } from './harness.js';

export interface Message extends CompilerDiagnostic {
  /** As printed, in lower case. `error` if the pattern has no such group. */
  level: string;
  message: string;
}

/** `file:line:column: level[code]: message`, in which the place may be partial or absent. */
export const GNU_DIAGNOSTICS =
  String.raw`^(?:(?P<file>(?:[A-Za-z]:)?[^\s:|][^\n:|]*):(?:(?P<line>\d+):(?:(?P<column>\d+):)?)? )?` +
  String.raw`(?P<level>(?:fatal )?error|warning|note|help)(?:\[(?P<code>[^\]\n]+)\])?: (?P<message>.*)`;

export async function readMessages(harness: Harness, output: Buffer, pattern: string): Promise<Message[]> {
  const diagnostics = await matchDiagnostics(harness, pattern, output);
  return diagnostics.map((one) => ({
    ...one,
    level: one.level?.toLowerCase() ?? 'error',
    message: one.message ?? '',
  }));
}
