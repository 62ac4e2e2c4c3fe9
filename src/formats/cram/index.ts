// cram's .t files: indented shell commands among prose, each followed by its output.
import { shellError } from '../../runtime/exit.js';
import { outputBox } from '../../runtime/output.js';
import { describeExit } from '../../runtime/program.js';
import type { Box } from '../../util/box.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { Deferred } from '../../util/deferred.js';
import { TestError } from '../../util/errors.js';
import type { Format } from '../format.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { concatLists, eachIndex } from '../kit/line-list.js';
import { checkReply } from '../kit/transcript.js';
import { checkCram } from './check.js';
import { warnOfCramrc } from './cramrc.js';
import { duneFolder, duneProjectOf } from './dune-project.js';
import { renderOutput, spellOutput } from './lines.js';
import { mercurialNote } from './mercurial.js';
import { type CramCommand, indentOf, parseCram } from './parse.js';
import { checkStarted, cramLayout, enterCramDirectory, runShell, type Session } from './shell.js';

const SKIP_STATUS = 80;
/** A longer command is cut in the log, as output is. */
const MAX_LOGGED = 64 * 1024;

export const cram: Format = { ...harnessed(runCram, checkCram), layout: cramLayout };

async function runCram(harness: Harness): Promise<void> {
  const { test } = harness;
  if (harness.source.length === 0) test.skip('the file is empty');
  const indent = indentOf(harness.source);
  const project = duneProjectOf(harness.task.path);
  const commands = await parseCram(harness, indent, project !== undefined);
  if (commands.length === 0) return;

  if (!project) await warnOfCramrc(harness, indent);
  enterCramDirectory(harness, project && duneFolder(project, harness.task.path));
  const scripts = commands.map(({ script }) => script);
  const dune = project && (await (await import('./dune-shell.js')).runDune(harness, project, commands));
  const session = dune ?? (await runShell(harness, scripts, commands));
  const { replies, epilogue, exit, stopped } = session;
  if (stopped) blameRunning(harness, commands, session);
  if (exit?.code === SKIP_STATUS) test.skip(`the shell exited with status ${SKIP_STATUS}`);
  checkStarted(harness, session);

  for (const [index, command] of commands.entries()) {
    const isLast = index === commands.length - 1;
    const reply = replies[index];
    const output = reply?.output ?? EMPTY;
    // Commands that passed are left out of the log: the file says what they printed.
    test.log.phase('');
    logCommand(harness, command);
    test.showOutput({ stdout: output, stderr: EMPTY });
    const status = reply?.status ?? (isLast ? exit?.code : undefined);
    if (status === undefined) throw cutOff(session, isLast);
    const statusLines = status === 0 ? [] : [`[${status}]`];
    const isMeant =
      shellError({ code: status }) !== undefined && (await expectsStatus(harness, command, status));
    const view = command.isDune ? dune?.viewOf(index) : undefined;
    const render = view?.render ?? renderOutput;
    await checkReply(harness, command, {
      streams: [output, isLast ? epilogue : EMPTY],
      render: ([own = EMPTY, after = EMPTY]) => concatLists(render(own), statusLines, render(after)),
      indent,
      spell: view?.spell ?? spellOutput,
      refusal: isMeant ? undefined : (refusalOf(command, status) ?? dune?.refusalOf(index, command)),
      expectsComplaint: isMeant,
      explain(actual, at) {
        const wanted = command.expected.at(at)?.text ?? '[0]';
        const isAtStatus = at === actual.length - statusLines.length;
        const note = mercurialNote(wanted);
        if (note) return `the output does not have this line${note}`;
        return isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`
          ? `the command exited with status ${status}, not ${wanted.slice(1, -1)}`
          : undefined;
      },
    });
  }
}

/** Why `update` must not accept what a command printed. */
function refusalOf({ script }: CramCommand, status: number): string | undefined {
  if (/^[^\n]*\r\n/.test(script)) return 'the command ends in a CR, because the file has mixed line endings';
  const cause = shellError({ code: status });
  return (
    cause &&
    `a shell gives status ${status} for a program that ${cause}; if that is meant, write [${status}] under the command`
  );
}

/** A step names one line, so a command of several is shown whole under it. */
function logCommand(harness: Harness, { line, lastLine, script }: CramCommand): void {
  harness.step(line);
  if (lastLine === line) return;
  const title = `command, lines ${line} to ${lastLine}`;
  harness.test.log.box(
    script.length > MAX_LOGGED
      ? outputBox(title, toBytes(script))
      : Deferred.of([script.slice(0, -1)], ([text]): Box => ({ kind: 'output', title, text })),
  );
}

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
  for (const [index, command] of commands.slice(0, Math.max(1, replies.length)).entries()) {
    logCommand(harness, command);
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
