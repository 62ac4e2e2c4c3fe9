// ATR transcripts: commands after $, ! or *, each followed by its stdout and then its stderr.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../../process/lookup.js';
import { fromSystem } from '../../script/errors.js';
import { outputBoxes } from '../../script/excerpt.js';
import { statFile } from '../../script/files.js';
import { EMPTY, toText } from '../../txtar/bytes.js';
import { type Harness, harnessed, type Ran } from '../harness.js';
import { type Captures, isPlain, pipeline, usedNames } from './atr-lines.js';
import { type Command, parseAtr } from './atr-parse.js';
import { Transcript } from './transcript.js';

const STDERR = '<.stderr.>';
const CONFIG_VARIABLE = 'ATR_CLIENT_CONFIG_PATH';

export const atr = harnessed(async (harness) => {
  const transcript = new Transcript(harness);
  const captures: Captures = new Map();
  const commands = parseAtr(transcript, captures);
  await prepare(harness);
  for (const command of commands) {
    transcript.step(command.line);
    const ran = await runPipeline(harness, pipeline(command.text, captures));
    const wrongExit = judgeExit(command, ran);
    if (wrongExit) {
      harness.fail(command.line, { message: wrongExit, evidence: outputBoxes(harness.state, ran).reverse() });
      break;
    }
    const held = await transcript.check(command, {
      streams: [ran.stdout, ran.stderr],
      render: (streams) => render(command, streams),
      spell: (line) => (isPlain(line) ? line : undefined),
      explain: (actual, at) => explain(command.expected[at]?.text, actual[at], captures),
    });
    if (!held) break;
  }
  transcript.finish();
});

async function prepare({ state, task }: Harness): Promise<void> {
  // Keeps ATR's own client away from the settings of whoever runs the tests.
  const config = path.join(state.workDir, state.dialect.tempFolder, 'atr.yaml');
  state.env.set(CONFIG_VARIABLE, state.env.get(CONFIG_VARIABLE) ?? config);
  const files = path.join(path.dirname(task.path), 'files');
  if (!statFile(files)?.isDirectory()) return;
  // Links are followed, so that a test cannot write through one to the original.
  await fs.promises.cp(files, state.dir, { recursive: true, dereference: true }).catch((error: unknown) => {
    throw fromSystem(error, 'cannot copy the folder files');
  });
}

function runPipeline(harness: Harness, stages: [string, ...string[]][]): Promise<Ran> {
  const { searchPath, dir } = harness.state;
  const [first] = stages;
  if (first && stages.length === 1) return harness.run(first);
  // To the shell a missing program is only a status, which ! or a later program would hide.
  const missing = stages.find(([program]) => findProgram(program, searchPath, dir) === undefined);
  if (missing) return harness.run(missing);
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  return harness.run(['sh', '-c', stages.map((words) => `exec ${words.map(quote).join(' ')}`).join(' | ')]);
}

function judgeExit({ prefix }: Command, { exit }: Ran): string | undefined {
  if (prefix === '*') return undefined;
  if (exit.signal) return `the command died of ${exit.signal}`;
  if (prefix === '!')
    return exit.code === 0 ? 'the command succeeded, but ! says that it must fail' : undefined;
  return exit.code === 0 ? undefined : `the command exited with status ${String(exit.code)}`;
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

/** The lines that the command's expectations must account for. */
function render({ expected, blanks, isOpen }: Command, [stdout = EMPTY, stderr = EMPTY]: Buffer[]): string[] {
  const all = linesOf(stdout).concat(stderr.length > 0 ? [STDERR] : [], linesOf(stderr));
  const lines = isOpen ? all.slice(0, expected.length + blanks) : all;
  for (let spare = blanks; spare > 0 && lines.length > expected.length && lines.at(-1) === ''; spare--)
    lines.pop();
  return lines;
}

function linesOf(output: Buffer): string[] {
  const lines = toText(output).split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}
