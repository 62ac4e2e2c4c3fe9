// Reads a compiler's diagnostics from its output, by a pattern with named groups.
import { ScriptError } from '../../script/errors.js';
import { compile } from '../../script/regexp.js';

export interface Diagnostic {
  file?: string;
  line?: number;
  column?: number;
  /** As printed, in lower case. `error` if the pattern has no such group. */
  level: string;
  code?: string;
  message: string;
}

/** `file:line:column: level[code]: message`, in which the place may be partial or absent. */
export const GNU_DIAGNOSTICS =
  String.raw`^(?:(?P<file>(?:[A-Za-z]:)?[^\s:|][^\n:|]*):(?:(?P<line>\d+):(?:(?P<column>\d+):)?)? )?` +
  String.raw`(?P<level>(?:fatal )?error|warning|note|help)(?:\[(?P<code>[^\]\n]+)\])?: (?P<message>.*)`;

const GROUPS = ['file', 'line', 'column', 'level', 'code', 'message'];

export function readDiagnostics(output: string, pattern: string): Diagnostic[] {
  const matcher = checked(pattern).matcher(output);
  const found: Diagnostic[] = [];
  while (matcher.find()) {
    const { file, line, column, level, code, message } = matcher.getNamedGroups();
    found.push({
      file: file || undefined,
      line: Number(line) || undefined,
      column: Number(column) || undefined,
      level: level?.toLowerCase() || 'error',
      code: code || undefined,
      message: message ?? '',
    });
  }
  return found;
}

function checked(pattern: string): ReturnType<typeof compile> {
  let compiled;
  try {
    compiled = compile(pattern);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new ScriptError(`the diagnostics option is not a valid pattern: ${error.message}`);
  }
  const names = Object.keys(compiled.namedGroups());
  const stray = names.find((name) => !GROUPS.includes(name));
  if (names.length > 0 && !stray) return compiled;
  throw new ScriptError(
    `the diagnostics option has ${stray ? `a group called ${stray}` : 'no named group'}`,
    {
      hints: [`its groups, written as (?P<line>\\d+), can be: ${GROUPS.join(', ')}`],
    },
  );
}
