// ATR transcripts: commands after $, ! or *, each followed by its stdout and then its stderr.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { followCuts } from '../../match/rewrite.js';
import { findProgram } from '../../process/lookup.js';
import { shellError } from '../../runtime/exit.js';
import { describeExit } from '../../runtime/program.js';
import { shellLine } from '../../runtime/shell.js';
import { CR, EMPTY, LF } from '../../util/bytes.js';
import { fromSystem } from '../../util/errors.js';
import { statFile } from '../../util/files.js';
import { singleQuote } from '../../util/shell-quote.js';
import { unexpectedExit } from '../kit/exit-status.js';
import { type Harness, harnessed, nothingToRun, type ProgramOutput } from '../kit/harness.js';
import { concatLists, type LineList, lineList, outputLines, textBetween } from '../kit/line-list.js';
import { checkReply } from '../kit/transcript.js';
import { type Captures, isPlain, pipeline, usedNames } from './lines.js';
import { type AtrCommand, parseAtr } from './parse.js';

const STDERR = '<.stderr.>';
const CONFIG_VARIABLE = 'ATR_CLIENT_CONFIG_PATH';

export const atr = harnessed(async (harness) => {
  const captures: Captures = new Map();
  const commands = await parseAtr(harness, captures);
  await prepare(harness);
  for (const command of commands) {
    harness.step(command.line);
    const stages = pipeline(command.text, captures);
    const ran = await runPipeline(harness, stages);
    checkExit(harness, command, ran, stages.length > 1);
    const cause = ran.exit.signal ? describeExit(ran.exit) : (shellError(ran.exit) ?? ran.earlierError);
    const passed = await checkReply(harness, command, {
      streams: [ran.stdout, ran.stderr],
      render: (streams) => render(command, streams),
      spell: (line) => (isPlain(line) ? line : undefined),
      explain: (actual, at) => explain(command.expected.at(at)?.text, actual.at(at), captures),
      refusal: cause && `a program on line ${command.line} ${cause}`,
    });
    for (const stream of [ran.stdout, ran.stderr]) followCuts(stream, captures.values(), harness.test);
    if (passed) continue;
    if (command !== commands.at(-1)) harness.test.updates.rest = 'unknown';
    break;
  }
}, checkAtr);

async function checkAtr(harness: Harness): Promise<void> {
  if ((await parseAtr(harness, new Map())).length === 0) throw nothingToRun();
}

async function prepare({ test, task }: Harness): Promise<void> {
  // Keeps ATR's own client away from the settings of whoever runs the tests.
  const config = path.join(test.tempDir, 'atr.yaml');
  test.env.set(CONFIG_VARIABLE, test.env.get(CONFIG_VARIABLE) ?? config);
  const files = path.join(path.dirname(task.path), 'files');
  if (!statFile(files)?.isDirectory()) return;
  // Links are followed, so that a test cannot write through one to the original.
  await fs.promises.cp(files, test.dir, { recursive: true, dereference: true }).catch((error: unknown) => {
    throw fromSystem(error, 'cannot copy the folder files');
  });
}

/** `earlierError` says that a program before the last crashed or did not start, which the status does not show. */
async function runPipeline(
  harness: Harness,
  stages: [string, ...string[]][],
): Promise<ProgramOutput & { earlierError?: string }> {
  const { searchPath, dir, tempDir, workDir, log } = harness.test;
  const [first] = stages;
  if (first && stages.length === 1) return harness.run(first);
  // To the shell a missing program is only a status, which ! or a later program would hide.
  const missing = stages.find(([program]) => findProgram(program, searchPath, dir) === undefined);
  if (missing) return harness.run(missing);
  const statusFile = path.join(tempDir, randomUUID());
  const commands = stages.map((words) => `exec ${words.map(singleQuote).join(' ')}`);
  const watched = commands.map((command, at) =>
    at === commands.length - 1 ? command : `{ (${command}) || echo $? >>${singleQuote(statusFile)}; }`,
  );
  // The log has the pipeline as a user would run it.
  const ran = await harness
    .run(['sh', '-c', watched.join(' | ')])
    .finally(() => log.shell(shellLine(workDir, ['sh', '-c', commands.join(' | ')])));
  if (!statFile(statusFile)) return ran;
  const statuses = fs.readFileSync(statusFile, 'latin1').split('\n');
  fs.rmSync(statusFile);
  return { ...ran, earlierError: statuses.map((code) => shellError({ code: Number(code) })).find(Boolean) };
}

function checkExit(harness: Harness, { prefix }: AtrCommand, ran: ProgramOutput, isPiped: boolean): void {
  const { exit } = ran;
  // Behind a pipe, the shell turns a crash into a status.
  const cause = exit.signal ? describeExit(exit) : isPiped ? shellError(exit) : undefined;
  if (prefix === '*') {
    if (cause) harness.test.warn({ code: 'crash', message: `the line passes although its program ${cause}` });
  } else if (prefix === '!' && exit.code === 0) {
    throw unexpectedExit(ran, ', but ! says that it must fail');
  } else if (cause || (prefix === '$' && exit.code !== 0)) {
    throw unexpectedExit(ran);
  }
}

function explain(
  expected: string | undefined,
  actual: string | undefined,
  captures: Captures,
): string | undefined {
  if (expected === undefined)
    return actual === STDERR ? `the command wrote to stderr, and has no ${STDERR}` : undefined;
  const values = usedNames(expected).map((name) => `${name} is \`${captures.get(name) ?? ''}\``);
  return actual !== undefined && values.length > 0
    ? `the output differs from this line, in which ${values.join(' and ')}`
    : undefined;
}

/** The lines that the command's expected lines must account for. */
function render(
  { expected, blanks, isOpen }: AtrCommand,
  [stdout = EMPTY, stderr = EMPTY]: Buffer[],
): LineList {
  const all = concatLists(linesIn(stdout), stderr.length > 0 ? [STDERR] : [], linesIn(stderr));
  let length = isOpen ? Math.min(all.length, expected.length + blanks) : all.length;
  for (let spare = blanks; spare > 0 && length > expected.length && all.at(length - 1) === ''; spare--)
    length--;
  return lineList(length, (at) => all.at(at));
}

function linesIn(output: Buffer): LineList {
  return outputLines(output, (start, lineEnd) => {
    let end = lineEnd;
    while (end > start && (output[end - 1] === LF || output[end - 1] === CR)) end--;
    return textBetween(output, start, end);
  });
}
