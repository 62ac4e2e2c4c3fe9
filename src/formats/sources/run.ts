// Gives a whole file to a command, and decides whether its output can be trusted.
import path from 'node:path';
import { ScriptError } from '../../script/errors.js';
import { outputBoxes } from '../../script/excerpt.js';
import { toBytes, toText } from '../../txtar/bytes.js';
import { normalize, runCommand } from '../command.js';
import type { Harness, Ran } from '../harness.js';

type Role = 'command' | 'reference';

const linesOf = new WeakMap<Harness, string[]>();

export function sourceLines(harness: Harness): string[] {
  const lines = linesOf.get(harness) ?? toText(harness.source).split('\n');
  linesOf.set(harness, lines);
  return lines;
}

/** Moves to a line of the test's file, so that a failure there quotes it. */
export function goTo(harness: Harness, line: number): void {
  harness.step(line, sourceLines(harness)[line - 1]?.trim() || path.basename(harness.task.path));
}

/** For a line that is not understood. */
export function refusal(harness: Harness, line: number, message: string, hint?: string): ScriptError {
  goTo(harness, line);
  return new ScriptError(message, { hints: hint ? [hint] : undefined });
}

/** The normalised standard output of a command that must succeed on a copy of a file, by default the test's. */
export async function outputFor(
  harness: Harness,
  role: Role = 'command',
  { name, data } = { name: path.basename(harness.task.path), data: harness.source },
): Promise<Buffer> {
  await harness.write(name, data);
  const ran = await runCommand(harness, { files: [asOperand(name)], data }, role);
  if (ran.exit.code !== 0) throw badEnding(harness, ran, { role });
  return normalize(harness, withoutCr(ran.stdout));
}

/** Ends the test: what a program printed before it went wrong must be neither compared nor stored. */
export function badEnding(
  { state }: Harness,
  ran: Ran,
  { role = 'command', but, hints }: { role?: Role; but?: string; hints?: string[] },
): ScriptError {
  const { signal, code } = ran.exit;
  const how = signal ? `died of ${signal}` : `exited with status ${String(code)}${but ? `, but ${but}` : ''}`;
  return new ScriptError(`the ${role} ${how}`, {
    evidence: outputBoxes(state, ran).reverse(),
    hints: signal ? undefined : hints,
  });
}

/** Expected files lose their CRs when they are read, so output must too. */
export function withoutCr(bytes: Buffer): Buffer {
  return bytes.includes('\r\n') ? toBytes(toText(bytes).replaceAll('\r\n', '\n')) : bytes;
}

/** A file's name that no program takes for a flag. */
export function asOperand(name: string): string {
  return name.startsWith('-') ? `./${name}` : name;
}
