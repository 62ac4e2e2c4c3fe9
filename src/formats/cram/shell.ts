// Runs the commands of a cram file in one shell, and tells their outputs apart.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Exit } from '../../process/backend.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { makeFolders, withCause } from '../../util/files.js';
import type { Harness } from '../kit/harness.js';

const SHELL = '/bin/sh';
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

export function enterCramDirectory({ test, task }: Harness): void {
  const root = path.join(test.workDir, 'cramtests');
  const [own, temp] = [path.join(root, path.basename(task.path)), path.join(root, 'tmp')];
  withCause("cannot make cram's directories", () => {
    const isUntouched =
      test.dir === test.workDir &&
      fs.readdirSync(test.dir).every((name) => name === test.settings.tempFolder);
    makeFolders(temp);
    makeFolders(own);
    // A test stays with the files that its set-up made.
    if (isUntouched) test.chdir(own, { logged: false });
  });
  for (const [name, value] of Object.entries(DEFAULTS)) test.env.set(name, test.env.get(name) ?? value);
  for (const name of ['TMPDIR', 'TEMP', 'TMP']) test.env.set(name, temp);
  test.env.set('CRAMTMP', root);
  test.env.set('TESTDIR', path.dirname(task.path));
  test.env.set('TESTFILE', path.basename(task.path));
}

/** Leaves nothing in the log, which is for the caller to write command by command. */
export async function runShell(harness: Harness, commands: string[]): Promise<Session> {
  const { test } = harness;
  const marker = `CRAM${randomUUID()}`;
  // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
  const script = [...commands, ''].map((text, index) => `echo ${marker} ${index} $?\n${text}`).join('');
  const stdin = { name: 'script', data: toBytes(script) };
  const forget = test.log.checkpoint();
  harness.step(test.line, 'the shell');
  // A shell may outlive an interrupt and go on, and a later command would get the blame.
  const { stdout, exit, stopped } = await harness.runCatching([SHELL, '-c', 'exec "$TESTSHELL" - 2>&1'], {
    stdin,
    killAtOnce: true,
  });
  forget();
  return { ...divide(stdout, marker, commands.length), exit, stopped };
}

function divide(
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
