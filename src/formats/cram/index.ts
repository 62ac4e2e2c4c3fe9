// cram's .t files: indented shell commands among prose, each followed by its output.
import { outputBox } from '../../runtime/output.js';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { plural } from '../../util/text.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { checkReply, type Exchange } from '../kit/transcript.js';
import { cramExpectedLine, renderOutput, spellOutput } from './lines.js';
import { enterCramDirectory, runShell, type Session } from './shell.js';

const SKIP_STATUS = 80;

interface CramCommand extends Exchange {
  script: string;
}

export const cram = harnessed(async (harness) => {
  const { test } = harness;
  if (harness.source.length === 0) test.skip('the file is empty');
  const indent = indentOf(harness.lines);
  const commands = parse(harness, indent);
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
    await checkReply(harness, command, {
      streams: [output, isLast ? epilogue : EMPTY],
      render: (streams) =>
        streams.flatMap((stream, at) => renderOutput(stream).concat(at ? [] : statusLines)),
      spell: (line) => indent + spellOutput(line),
      explain(actual, at) {
        const wanted = command.expected[at]?.text ?? '[0]';
        const isAtStatus = at === actual.length - statusLines.length;
        return isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`
          ? `the command exited with status ${status}, not ${wanted.slice(1, -1)}`
          : undefined;
      },
    });
  }
});

/** Two spaces, unless no command has that indent. */
function indentOf(lines: string[]): string {
  const indents = new Set(lines.flatMap((line) => /^ +(?=\$ )/.exec(line)?.[0] ?? []));
  return indents.has('  ') ? '  ' : ([...indents].sort()[0] ?? '  ');
}

function parse(harness: Harness, indent: string): CramCommand[] {
  const { test } = harness;
  const commands: CramCommand[] = [];
  let open: CramCommand | undefined;
  for (const [index, source] of harness.lines.entries()) {
    const line = index + 1;
    const text = source.slice(indent.length);
    if (!source.startsWith(indent)) {
      open = undefined;
      if (/^[ \t]+\$ /.test(source))
        test.warn(
          {
            code: 'never-runs',
            message: `this line is prose, and is not run: a command's indent is ${plural(indent.length, 'space')}`,
          },
          line,
        );
    } else if (text.startsWith('$ ')) {
      commands.push((open = { line, lastLine: line, script: `${text.slice(2)}\n`, expected: [] }));
    } else if (!open) {
      const hint = 'output goes directly under its command, and an empty line of output needs the indent too';
      throw harness.syntaxError(line, 'this indented line belongs to no command', hint);
    } else if (!text.startsWith('> ')) open.expected.push(cramExpectedLine(line, text, test.signal));
    else if (open.expected.length > 0) {
      const hint = 'to expect output that starts with >, write \\x3e and end the line with (esc)';
      throw harness.syntaxError(line, 'a command cannot continue after its output', hint);
    } else {
      open.script += `${text.slice(2)}\n`;
      open.lastLine = line;
    }
  }
  return commands;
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
