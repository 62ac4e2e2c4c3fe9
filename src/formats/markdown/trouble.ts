// Recognises the signs that a command did not do what its page shows, whatever the comparison says.
import path from 'node:path';
import { crashReportAt, crashReportsIn } from '../../runtime/crash-reports.js';
import { outputBox } from '../../runtime/output.js';
import { lineEnd, lineStart, toText } from '../../util/bytes.js';
import { statFile } from '../../util/files.js';
import { isPattern } from '../cram/lines.js';
import type { Harness } from '../kit/harness.js';
import { isStatusLine } from './lines.js';
import type { MarkdownCommand } from './parse.js';

/** The words of dash, bash and zsh about the text that `eval` was given. */
const SYNTAX_ERROR = /^\S*(?:sh: .*\beval\b|\(eval\)).*(syntax error|unexpected EOF|parse error|unmatched)/im;
const NO_FILE = /no such file|not found|not exist|cannot (?:open|find)|can't open/i;
/** A shell's complaint comes at the start of the output or at its end. */
const MAX_READ = 16 * 1024;

function endsOf(output: Buffer): string {
  if (output.length <= 2 * MAX_READ) return toText(output);
  return `${toText(output.subarray(0, MAX_READ))}\n${toText(output.subarray(-MAX_READ))}`;
}

/** This gives the reason why an update must leave the lines under a command, if they may be the rest of it. */
export function unfinishedRefusal(command: MarkdownCommand, output: Buffer): string | undefined {
  if (command.isUnfinished)
    return `no line of the block ends the here-document that line ${command.line} starts`;
  const words = SYNTAX_ERROR.exec(endsOf(output))?.[1];
  if (words && !command.output.some((text) => text.includes(words)))
    return `the shell cannot parse the command on line ${command.line}; if it goes on, start its other lines with "> "`;
  if (/\\[ \t]+$/.test(command.script.slice(-80)) && command.output.length > 0)
    return `a space follows the backslash on line ${command.lastLine}, so the command does not go on`;
  return undefined;
}

/** This finds a file that the command names, which is beside the page and not where the commands start. */
export function fileBesidePage(
  { task, test }: Harness,
  command: MarkdownCommand,
  output: Buffer,
): { hint: string; isMissed: boolean } | undefined {
  const folder = path.dirname(task.path);
  const names = (command.script.slice(0, MAX_READ).match(/[^\s'"<>|&;()=]+/g) ?? []).filter(
    (name) =>
      /^[\p{L}\d_.][^\p{Cc}$]{0,200}$/u.test(name) &&
      statFile(path.join(folder, name)) &&
      !statFile(path.join(test.dir, name)),
  );
  const complaints = endsOf(output)
    .split('\n')
    .filter((line) => NO_FILE.test(line) && !command.output.includes(line));
  const missed = names.find((name) => complaints.some((line) => line.includes(name)));
  // A bare word, such as "test", is too often a folder by chance, and a page that names $TESTDIR may have moved there.
  const name = missed ?? names.find((word) => /[./]/.test(word) && !task.source.includes('TESTDIR'));
  if (!name || command.script.includes('TESTDIR')) return undefined;
  return {
    hint: `${name} is beside the page, but commands start in an empty folder: write "$TESTDIR/${name}", or run cd "$TESTDIR" in a setup comment`,
    isMissed: missed !== undefined && !command.output.some((text) => NO_FILE.test(text)),
  };
}

/** In a pipe, a command passes although its program never ran, if a wildcard takes the shell's message. */
export function warnOfHiddenComplaint({ test }: Harness, command: MarkdownCommand, output: Buffer): void {
  const { script, line } = command;
  if (!output.includes('not found') || [script, ...command.output].some((text) => text.includes('not found')))
    return;
  for (const text of endsOf(output).split('\n')) {
    const said = text.includes('not found') ? crashReportAt(text)?.marker : undefined;
    const program = said?.split(': ').find((part) => !part.endsWith('not found'));
    // Otherwise it may be a log that the command only shows.
    if (!program || !(script.includes(program) || text.includes(': eval: '))) continue;
    const message = `the shell did not find ${program}, so that never ran`;
    const hints = ["a wildcard hides the shell's message; if it is meant, write it under the command"];
    test.warn({ code: 'cannot-start', message, hints, fields: { program } }, line);
    return;
  }
}

/** This warns if a command passes although its program crashed, because a wildcard takes the whole report. */
export function warnOfHiddenCrash(
  { test }: Harness,
  { script, line, output: expected }: MarkdownCommand,
  output: Buffer,
  status: number,
): void {
  // Without a failure or a pipe that hides one, the report is in a log that the command shows.
  if (status === 0 && !/^(?!cat |grep |head |tail ).*\|/.test(script)) return;
  // As in a script, a status that is no ordinary error's shows that the crash is meant.
  if (status > 2 && !expected.some((text) => text.trimEnd() === '? failed')) return;
  const report = crashReportsIn(output).find(({ by }) => by !== 'shell');
  if (!report) return;
  const at = output.indexOf(report.marker);
  const isLastLine = lineEnd(output, at) >= output.length - 1;
  // Node's report ends with its marker, and the others start with theirs.
  const said = output.subarray(isLastLine ? 0 : lineStart(output, at));
  const isShown = (text: string): boolean =>
    isPattern(text) ||
    text
      .split(/\[(?:\.\.|EXE)\]| \((?:no-eol|esc)\)$/)
      .some((part) => /\p{L}/u.test(part) && said.includes(part));
  if (expected.some((text) => !isStatusLine(text) && isShown(text))) return;
  test.warn(
    {
      code: report.by === 'loader' ? 'cannot-start' : 'unchecked',
      message: `the program ${report.what}, and a wildcard hides that; if it is meant, show a line of the report`,
      evidence: [outputBox('its report', output)],
    },
    line,
  );
}
