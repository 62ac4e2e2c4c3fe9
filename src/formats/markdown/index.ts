// Markdown: the console blocks of a file are one shell session, each command followed by its output.
import { shellError } from '../../runtime/exit.js';
import { outputBox } from '../../runtime/output.js';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { vetPatterns } from '../cram/check.js';
import { checkStarted, cramLayout, enterCramDirectory, runShell, type Session } from '../cram/shell.js';
import type { Format } from '../format.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { concatLists, type LineList, lineList } from '../kit/line-list.js';
import { applyRules } from '../kit/normalize.js';
import { checkReply } from '../kit/transcript.js';
import { elide, type Elision, findElisions } from './elide.js';
import { ANY_LINES, expectedLines, isStatusLine, renderLines, spellLine } from './lines.js';
import { type MarkdownCommand, parseMarkdown } from './parse.js';
import { shellScripts } from './shell.js';

const SKIP_STATUS = 80;

export const markdown: Format = { ...harnessed(runSession, checkPage), layout: cramLayout };

async function checkPage(harness: Harness): Promise<void> {
  for (const command of parseMarkdown(harness))
    await vetPatterns(harness, expectedLines(command, harness.test.signal));
}

async function runSession(harness: Harness): Promise<void> {
  const { test } = harness;
  const commands = parseMarkdown(harness);
  enterCramDirectory(harness);
  const session = await runShell(harness, shellScripts(test, commands));
  const { replies, epilogue, exit, stopped } = session;
  if (!stopped) checkStarted(harness, session);

  for (const [index, command] of commands.entries()) {
    const isLast = index === commands.length - 1;
    const { output: own = EMPTY, status: reported } = replies[index] ?? {};
    const output = isLast && epilogue.length > 0 ? Buffer.concat([own, epilogue]) : own;
    // Commands that passed are left out of the log: the file says what they printed.
    if (!stopped) test.log.phase('');
    harness.step(
      command.line,
      command.block.kind === 'file' ? undefined : `$ ${command.script.split('\n')[0] ?? ''}`,
    );
    test.showOutput({ stdout: output, stderr: EMPTY });
    // The time is up, so nothing is compared.
    if (stopped && index >= replies.length - 1) throw stopped.error;
    if (stopped) continue;

    if (reported === undefined && exit?.code === SKIP_STATUS)
      test.skip(`the shell exited with status ${SKIP_STATUS} on line ${command.line}`);
    const status = reported ?? (isLast && command.block.kind === 'console' ? exit?.code : undefined);
    if (status === undefined) throw shellEnded(command, output, session);
    if (command.block.kind === 'console') await checkOutput(harness, command, output, status);
  }
}

function shellEnded({ block }: MarkdownCommand, output: Buffer, { exit }: Session): TestError {
  const how = exit ? describeExit(exit) : 'ended';
  const evidence = output.length > 0 ? [outputBox('output', output)] : [];
  if (block.kind === 'file')
    return new TestError('file-error', `cannot create the file ${block.file ?? ''}`, { evidence });
  if (block.kind === 'setup')
    return new TestError('exit-status', `this set-up command ${how}, so nothing after it ran`, { evidence });
  return new TestError('exit-status', `the shell ${how} at this command, so nothing after it ran`, {
    evidence,
    hints: [
      'look for exit, exec, set -e or a syntax error; a command goes on in lines that start with "> "',
      'if the block is not meant to run, put <!-- txtest: skip --> above it',
    ],
  });
}

async function checkOutput(
  harness: Harness,
  command: MarkdownCommand,
  output: Buffer,
  status: number,
): Promise<void> {
  const { signal } = harness.test;
  const statusLine = `[${status}]`;
  const statusLines = status === 0 ? [] : [statusLine];
  const expected = expectedLines(command, signal, statusLines[0]);
  const last = expected.at(Math.max(0, expected.length - 1));
  const statusWanted = last && isStatusLine(last.text) ? last : undefined;
  const linesIn = (bytes: Buffer): LineList =>
    status === 0 ? withoutBlanks(renderLines(bytes), command) : renderLines(bytes);

  let elisions: Elision[] = [];
  if (command.output.includes(ANY_LINES)) {
    const lines = linesIn(await applyRules(harness, output));
    // A program may well print `[1]`.
    const isPrinted =
      status === 0 && (await statusWanted?.matches(lines.at(Math.max(0, lines.length - 1)) ?? ''));
    const count = expected.length - (statusWanted && !isPrinted ? 1 : 0);
    elisions = await findElisions(
      lineList(count, (at) => expected.at(at)),
      lines,
      signal,
    );
  }

  const cause = shellError({ code: status });
  const isMeant = cause !== undefined && (await statusWanted?.matches(statusLine));
  await checkReply(
    harness,
    { ...command, expected },
    {
      streams: [output],
      render: ([bytes = EMPTY]) => concatLists(elide(linesIn(bytes), elisions), statusLines),
      spell: (actual) => spellLine(actual, command.block),
      refusal:
        cause && !isMeant
          ? `a shell gives status ${status} for a program that ${cause}; if that is meant, write ${statusLine} under the command`
          : commentRefusal(command, output),
      expectsComplaint: isMeant,
      explain(actual, at) {
        const wanted = expected.at(at)?.text ?? '[0]';
        const isAtStatus = at === actual.length - statusLines.length;
        if (isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== statusLine)
          return `the command exited with status ${status}, not ${wanted.slice(1, -1)}`;
        return status !== 0 && !statusWanted
          ? `the command exited with status ${status}, and its output differs`
          : undefined;
      },
    },
  );
}

/** Pages often have a comment between two commands, after an empty line. It is read as output, but must not be lost. */
function commentRefusal({ lastLine, output }: MarkdownCommand, printed: Buffer): string | undefined {
  const end = output.findLastIndex((text) => text !== '' && !text.startsWith('# '));
  const gap = end < 0 ? 0 : output.indexOf('', end);
  const at = gap < 0 ? -1 : output.findIndex((text, index) => index >= gap && text !== '');
  if (at < 0 || printed.includes('\n# ') || printed.toString('latin1', 0, 2) === '# ') return undefined;
  return `line ${lastLine + 1 + at} is read as output; if it is a comment, start it with "$ #", and if not, remove it`;
}

/** Without the last empty lines, as far as the empty lines after the command stand for them. */
function withoutBlanks(lines: LineList, { output, blanks }: MarkdownCommand): LineList {
  const needed = output.reduce((count, text) => count + (text === ANY_LINES ? 0 : 1), 0);
  const least = Math.max(needed, lines.length - blanks);
  let { length } = lines;
  while (length > least && lines.at(length - 1) === '') length--;
  return lineList(length, (at) => lines.at(at));
}
