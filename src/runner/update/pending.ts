// A test's files as they are, or as `update` would have them.
import fs from 'node:fs';
import path from 'node:path';
import type { Companions } from '../../formats/format.js';
import { causeOf } from '../../util/errors.js';

export interface PendingUpdate {
  bytes: Buffer;
  /** Those that differ from what is on disk. */
  companions: Companions;
}

/** Undefined stands for no file. */
export interface FileChange {
  file: string;
  before?: Buffer;
  after?: Buffer;
}

export function unchanged(bytes: Buffer): PendingUpdate {
  return { bytes, companions: new Map() };
}

export function changesOf(
  file: string,
  original: Buffer,
  { bytes, companions }: PendingUpdate,
): FileChange[] {
  const all = [
    { file, before: original, after: bytes },
    ...[...companions].map(([other, after]) => ({ file: other, before: contentOf(other), after })),
  ];
  return all.filter(({ before, after }) => !isSame(before, after));
}

/** Replaces each file in one step, so that a crash or a full disk leaves the old one whole. Returns why not. */
export function applyChanges(changes: FileChange[]): string | undefined {
  const staged: { target: string; temporary?: string }[] = [];
  try {
    for (const { file, before, after } of changes) {
      if (!isSame(contentOf(file), before)) return 'the file changed during the run';
      const target = before && after ? fs.realpathSync(file) : file;
      const temporary = after && `${target}.${process.pid}.tmp`;
      staged.push({ target, temporary });
      if (!temporary) continue;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(temporary, after);
      if (before) fs.chmodSync(temporary, fs.statSync(target).mode);
    }
    for (const { target, temporary } of staged) {
      if (temporary) fs.renameSync(temporary, target);
      else fs.rmSync(target);
    }
    return undefined;
  } catch (error) {
    return causeOf(error, 'the file cannot be written');
  } finally {
    for (const { temporary } of staged) if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

function contentOf(file: string): Buffer | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
}

function isSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
