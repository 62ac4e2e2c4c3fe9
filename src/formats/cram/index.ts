// cram's .t files: indented shell commands among prose, each followed by its output.
import { shellError } from '../../runtime/exit.js';
import { outputBox } from '../../runtime/output.js';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { concatLists, eachIndex } from '../kit/line-list.js';
import { checkReply } from '../kit/transcript.js';
import { checkCram } from './check.js';
import { renderOutput, spellOutput } from './lines.js';
import { type CramCommand, indentOf, parseCram } from './parse.js';
import { enterCramDirectory, runShell, type Session } from './shell.js';

const SKIP_STATUS = 80;

export const cram = harnessed(async (harness) => {
  const { test } = harness;
  if (harness.source.length === 0) test.skip('the file is empty');
  const indent = indentOf(harness.source);
  const commands = await parseCram(harness, indent);
  if (commands.length === 0) return;

  enterCramDirectory(harness);
  const scripts = commands.map(({ script }) => script);
  const session = await runShell(harness, scripts);
  const { preamble, replies, epilogue, exit, stopped } = session;
  if (stopped) blameRunning(harness, commands, session);
  if (exit?.code === SKIP_STATUS) test.skip(`the shell exited with status ${SKIP_STATUS}`);
  if (preamble.length > 0 || replies.length === 0) {
    throw new TestError(
      'cannot-start',
      `the shell ${test.env.get('TESTSHELL') ?? ''} did not start cleanly`,
      {
        evidence: [outputBox('output', preamble)],
      },
    );
  }

  for (const [index, command] of commands.entries()) {
    const isLast = index === commands.length - 1;
    const reply = replies[index];
    const output = reply?.output ?? EMPTY;
    // Commands that passed are left out of the log: the file says what they printed.
    test.log.phase('');
    harness.step(command.line);
    test.showOutput({ stdout: output, stderr: EMPTY });
    const status = reply?.status ?? (isLast ? exit?.code : undefined);
    if (status === undefined) throw cutOff(session, isLast);
    const statusLines = status === 0 ? [] : [`[${status}]`];
    const cause = shellError({ code: status });
    const isMeant = cause !== undefined && (await expectsStatus(harness, command, status));
    await checkReply(harness, command, {
      streams: [output, isLast ? epilogue : EMPTY],
      render: ([own = EMPTY, after = EMPTY]) =>
        concatLists(renderOutput(own), statusLines, renderOutput(after)),
      indent,
      spell: spellOutput,
      refusal:
        cause && !isMeant
          ? `a shell gives status ${status} for a program that ${cause}; if that is meant, write [${status}] under the command`
          : undefined,
      expectsComplaint: isMeant,
      explain(actual, at) {
        const wanted = command.expected.at(at)?.text ?? '[0]';
        const isAtStatus = at === actual.length - statusLines.length;
        return isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`
          ? `the command exited with status ${status}, not ${wanted.slice(1, -1)}`
          : undefined;
      },
    });
  }
}, checkCram);

/** A pattern counts only if it is written for a status, as `* (glob)` is not. */
async function expectsStatus({ test }: Harness, { expected }: CramCommand, status: number): Promise<boolean> {
  const found = await eachIndex(0, expected.length, test.signal, async (at) => {
    const line = expected.at(at);
    return !(line && /^\\?\[/.test(line.text) && (await line.matches(`[${status}]`)));
  });
  return found < expected.length;
}

/** Fails the command that was running. Those before it are logged but not compared, as the time is up. */
function blameRunning(harness: Harness, commands: CramCommand[], { replies, stopped }: Session): never {
  const { test } = harness;
  for (const [index, { line }] of commands.slice(0, Math.max(1, replies.length)).entries()) {
    harness.step(line);
    test.showOutput({ stdout: replies[index]?.output ?? EMPTY, stderr: EMPTY });
  }
  throw stopped?.error;
}

function cutOff({ exit }: Session, isLast: boolean): TestError {
  const how = exit ? describeExit(exit) : 'ended';
  if (isLast) return new TestError('exit-status', `the shell ${how}`);
  return new TestError('exit-status', `the shell did not get from this command to the next, and ${how}`, {
    hints: [
      'look for exit, exec, set -e, or a quote, block or here-document left open',
      'a command that reads standard input takes the rest of the script: give it < /dev/null',
    ],
  });
}
