// Runs the commands of a cram file in one shell, and tells their outputs apart.
import fs from 'node:fs';
import path from 'node:path';
import type { Exit } from '../../process/backend.js';
import { outputBox } from '../../runtime/output.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { makeFolders, withCause } from '../../util/files.js';
import type { FormatSettings, Layout, Task } from '../format.js';
import type { Harness } from '../kit/harness.js';
import { followSession, placeRecorder, type SessionCommand } from '../kit/session.js';
import { testName } from './dune-project.js';

export const SHELL = '/bin/sh';
const TEMP = 'tmp';
const DEFAULTS = {
  TESTSHELL: SHELL,
  LANG: 'C',
  LC_ALL: 'C',
  LANGUAGE: 'C',
  TZ: 'GMT',
  COLUMNS: '80',
  CDPATH: '',
  GREP_OPTIONS: '',
};

export interface Session {
  /** What the shell printed before the first command, which is nothing unless something is wrong. */
  preamble: Buffer;
  /** For each command that began in its turn. Only the last can lack a status. */
  replies: { output: Buffer; status?: number }[];
  /** What it printed after the last, as a trap may. */
  epilogue: Buffer;
  exit?: Exit;
  /** Why txtest stopped the shell, or could not start it. */
  stopped?: { error: unknown };
}

/**
 * cram's: the test starts in `cramtests-…/NAME`, beside `tmp`. A set-up puts its files in `$WORK`, so with one that
 * is the inner folder, where the test sees nothing else.
 */
export function cramLayout(task: Task, { setup }: FormatSettings): Layout {
  const hasSetup =
    Boolean(setup.directory ?? setup.inherited) || setup.archives.length + setup.hooks.length > 0;
  // A set-up may put $WORK in patterns and shell commands.
  const work = hasSetup ? folderName(task).replace(/[^\w.-]+/g, '-') : undefined;
  return { prefix: 'cramtests-', work, temp: TEMP };
}

function folderName(task: Task): string {
  const name = testName(task.path);
  return name === TEMP ? `${name}.t` : name;
}

/** The test starts in `folder` below `CRAMTMP`, unless a set-up has made files for it. */
export function enterCramDirectory({ test, task }: Harness, folder = folderName(task)): void {
  const { workDir, tempDir } = test;
  const isUntouched =
    test.dir === workDir &&
    withCause('cannot list the work directory', () => fs.readdirSync(workDir)).every(
      (name) => path.join(workDir, name) === tempDir,
    );
  // A test stays with the files that its set-up made. Any other leaves $WORK, which may be its HOME.
  const root = isUntouched ? workDir : path.dirname(tempDir);
  const temp = isUntouched ? path.join(root, TEMP) : tempDir;
  const own = isUntouched ? path.join(root, folder) : test.dir;
  withCause("cannot make cram's directories", () => [temp, own].forEach((folder) => makeFolders(folder)));
  test.chdir(own, { logged: false });
  for (const [name, value] of Object.entries(DEFAULTS)) test.env.set(name, test.env.get(name) ?? value);
  for (const name of ['TMPDIR', 'TEMP', 'TMP']) test.env.set(name, temp);
  test.env.set('CRAMTMP', root);
  test.env.set('TESTDIR', path.dirname(task.path));
  test.env.set('TESTFILE', path.basename(task.path));
}

export function checkStarted({ test }: Harness, { preamble, replies }: Session): void {
  if (preamble.length === 0 && replies.length > 0) return;
  throw new TestError('cannot-start', `the shell ${test.env.get('TESTSHELL') ?? ''} did not start cleanly`, {
    evidence: [outputBox('output', preamble)],
  });
}

/** Leaves nothing in the log, which is for the caller to write command by command. */
export async function runShell(
  harness: Harness,
  commands: string[],
  places: SessionCommand[],
): Promise<Session> {
  const { test } = harness;
  const marker = newMarker();
  const notePlace = placeRecorder(harness, places);
  // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
  const script = [...commands, '']
    .map((text, index) => `echo ${marker} ${index} $?${notePlace(index)}\n${text}`)
    .join('');
  const stdin = { name: 'script', data: toBytes(script) };
  const forget = test.log.checkpoint({ hasSteps: true });
  followMarked(harness, places, marker);
  harness.step(test.line, 'the shell');
  // A shell may outlive an interrupt and go on, and a later command would get the blame.
  const { stdout, exit, stopped } = await harness.runCatching([SHELL, '-c', 'exec "$TESTSHELL" - 2>&1'], {
    stdin,
    killAtOnce: true,
  });
  forget();
  return { ...divide(stdout, marker, commands.length), exit, stopped };
}

/** This has `--verbose` show each command while it runs. */
export function followMarked(harness: Harness, commands: SessionCommand[], marker: string): void {
  followSession(harness, commands, ({ stdout }) =>
    divide(stdout, marker, commands.length).replies.map(({ output }) => ({ stdout: output, stderr: EMPTY })),
  );
}

/** Splits the output at the lines `MARKER INDEX STATUS`, which stand before each command and after the last. */
export function divide(
  output: Buffer,
  marker: string,
  count: number,
): Pick<Session, 'preamble' | 'replies' | 'epilogue'> {
  const parts: Session['replies'] = [];
  let chunks: Buffer[] = [];
  let start = 0;
  const join = (): Buffer => (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
  for (let at = output.indexOf(marker); at >= 0; at = output.indexOf(marker, at + marker.length)) {
    const end = at + marker.length;
    const match = /^ (\d+) (\d+)\n/.exec(output.toString('latin1', end, end + 32));
    if (!match) continue;
    chunks.push(output.subarray(start, at));
    start = end + match[0].length;
    // `set -x` shows each marker twice. After one that is missing, no other counts.
    if (Number(match[1]) !== parts.length) continue;
    parts.push({ output: join(), status: Number(match[2]) });
    chunks = [];
  }
  chunks.push(output.subarray(start));
  const rest = join();
  const isComplete = parts.length > count;
  const [first, ...replies] = isComplete ? parts : [...parts, { output: rest }];
  return { preamble: first?.output ?? EMPTY, replies, epilogue: isComplete ? rest : EMPTY };
}

/** No output has it by chance. It need not be secret, and `node:crypto` takes longer to load than a short test to run. */
export function newMarker(): string {
  const part = (): string => Math.random().toString(36).slice(2);
  return `CRAM${part()}${part()}`;
}
