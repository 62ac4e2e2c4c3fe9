// insta-cmd's snapshots: the header records a command, and the body frames its exit status and both of its streams.
import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { toBytes } from '../../util/bytes.js';
import type { Harness } from '../kit/harness.js';
import { withoutCr } from '../kit/lines.js';
import { normalize } from '../kit/normalize.js';

interface RecordedCommand {
  program: string;
  info: Record<string, unknown>;
  /** The exit status in the body. */
  status?: number;
}

const FRAME = /^success: .*\nexit_code: (.*)\n----- stdout -----\n/;
/** More than the frame's first three lines take. */
const FRAME_BYTES = 200;

export function isFramed(body: Buffer): boolean {
  return frameOf(body) !== null;
}

/** Any test may put a `program` in its `info`, so the body must be framed too, or yet to be written. */
export function recordedCommand(info: unknown, body: Buffer): RecordedCommand | undefined {
  if (!isMapping(info) || typeof info.program !== 'string') return undefined;
  const frame = frameOf(body);
  if (!frame && body.length > 0) return undefined;
  return { program: info.program, info, status: frame ? Number(frame[1]) : undefined };
}

/** Resolves to the body that insta-cmd would write. */
export async function runRecorded(
  harness: Harness,
  { program, info, status }: RecordedCommand,
): Promise<Buffer> {
  const { test } = harness;
  const lineOf = (key: string): number =>
    harness.lines.findIndex((text) => text.trimStart().startsWith(`${key}:`)) + 1 || 1;
  const refuse = (key: string, kind: string): Error =>
    harness.syntaxError(lineOf(key), `the header's ${key} must be ${kind}`);
  const { args = [], env = {}, stdin } = info;
  if (program === '') throw refuse('program', 'a name');
  if (!Array.isArray(args) || !args.every(isString)) throw refuse('args', 'a list of strings');
  if (stdin !== undefined && !isString(stdin)) throw refuse('stdin', 'a string');
  if (!isMapping(env)) throw refuse('env', 'a mapping of names to strings');
  for (const [name, value] of Object.entries(env)) {
    if (!isString(value) || !/^[^=]+$/.test(name)) throw refuse('env', 'a mapping of names to strings');
    test.env.set(name, value);
  }

  harness.step(lineOf('program'));
  const data = stdin === undefined ? undefined : toBytes(stdin);
  // A file lets the logged command be run again, and in the temporary folder the program does not come upon it.
  const input = data && { name: await harness.write(path.join(test.tempDir, 'stdin'), data), data };
  const { exit, stdout, stderr } = await harness.run([program, ...args], { stdin: input });
  if (exit.code === status) test.updates.soundness.noteStatus(exit);
  const body = Buffer.concat([
    toBytes(`success: ${String(exit.code === 0)}\nexit_code: ${exit.code ?? -1}\n----- stdout -----\n`),
    lossy(stdout),
    toBytes('\n----- stderr -----\n'),
    lossy(stderr),
  ]);
  return normalize(harness, withoutCr(body));
}

function frameOf(body: Buffer): RegExpExecArray | null {
  return FRAME.exec(body.toString('latin1', 0, FRAME_BYTES));
}

/** insta-cmd stores U+FFFD for what is not UTF-8. */
function lossy(bytes: Buffer): Buffer {
  return isUtf8(bytes) ? bytes : Buffer.from(bytes.toString());
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
