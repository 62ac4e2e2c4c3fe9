// Markdown: the console blocks of a file are one shell session, each command followed by its output.
import { outputBox } from '../../runtime/output.js';
import { describeExit } from '../../runtime/program.js';
import { EMPTY } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { vetPatterns } from '../cram/check.js';
import { checkStarted, cramLayout, enterCramDirectory, runShell, type Session } from '../cram/shell.js';
import type { Format } from '../format.js';
import { type Harness, harnessed } from '../kit/harness.js';
import { expectedLines } from './lines.js';
import { checkOutput } from './output.js';
import { type MarkdownCommand, parseMarkdown } from './parse.js';
import { shellScripts } from './shell.js';
import { isForTrycmd } from './status.js';
import { fileBesidePage } from './trouble.js';

const SKIP_STATUS = 80;

export const markdown: Format = { ...harnessed(runSession, checkPage), layout: cramLayout };

async function checkPage(harness: Harness): Promise<void> {
  for (const command of parseMarkdown(harness))
    await vetPatterns(harness, expectedLines(command, harness.test.signal));
}

async function runSession(harness: Harness): Promise<void> {
  const { test } = harness;
  const commands = parseMarkdown(harness);
  const isTrycmd = isForTrycmd(commands);
  enterCramDirectory(harness);
  const session = await runShell(harness, shellScripts(test, commands), commands);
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
    if (status === undefined) {
      const beside = fileBesidePage(harness, command, output);
      if (beside?.isMissed) harness.hint(beside.hint);
      throw shellEnded(command, output, session);
    }
    if (command.block.kind === 'console') await checkOutput(harness, command, { output, status }, isTrycmd);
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
