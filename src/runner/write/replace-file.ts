// Gives one file new content, so that neither a full disk nor a kill leaves it cut short.
import fs from 'node:fs';
import path from 'node:path';
import { errnoName } from '../../util/errors.js';
import { ancestors } from '../../util/paths.js';
import { WINDOWS } from '../../util/platform.js';

export interface Ownership {
  uid: number;
  gid: number;
  /** Without it, the file gets that of any new file. */
  mode?: number;
}

/** The draft that the process `pid` writes beside a file when it has nowhere else. */
export function draftBeside(file: string, pid = process.pid): string {
  return path.join(path.dirname(file), `.txtest-${pid}.tmp`);
}

/** Whether another file in its place would lose its hard links or its owner. */
export function mustOverwrite({ nlink, uid, gid }: fs.Stats): boolean {
  const user = process.geteuid?.() ?? 0;
  const mayGive =
    user === 0 || (uid === user && [process.getegid?.(), ...(process.getgroups?.() ?? [])].includes(gid));
  return nlink > 1 || !mayGive;
}

/**
 * The file is replaced in one step. Its draft is at `privateDraft` if that is on the same file system, so that a kill
 * leaves nothing in the checkout.
 */
export function replaceFile(file: string, content: Buffer, owner: Ownership, privateDraft: string): void {
  // On Windows a file keeps the access rights of the folder in which it was made.
  const isNear = !WINDOWS && deviceOf(privateDraft) === deviceOf(file);
  try {
    moveIn(isNear ? privateDraft : draftBeside(file), file, content, owner);
  } catch (error) {
    // Two mounts of one file system have the same device.
    if (errnoName(error) !== 'EXDEV') throw error;
    moveIn(draftBeside(file), file, content, owner);
  }
}

/** A file system that copies on write needs new room to overwrite a file, and as much again to put it back. */
export function checkRoom(file: string, content: Buffer): void {
  const { blocks, bavail, bfree, bsize } = fs.statfsSync(file);
  const free = bsize * (process.geteuid?.() === 0 ? bfree : bavail);
  // Some network file systems report no size.
  if (blocks > 0 && free < 2 * Math.max(content.length, fs.statSync(file).size))
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
}

/** The file grows first, and so has all the room that it needs before any of its text is changed. */
export function overwriteFile(file: string, content: Buffer): void {
  const fd = fs.openSync(file, 'r+');
  const writeRange = (start: number, end: number): void => {
    for (let at = start; at < end;) at += fs.writeSync(fd, content, at, end - at, at);
  };
  try {
    const { size } = fs.fstatSync(fd);
    try {
      writeRange(size, content.length);
    } catch (error) {
      fs.ftruncateSync(fd, size);
      throw error;
    }
    writeRange(0, Math.min(size, content.length));
    fs.ftruncateSync(fd, content.length);
  } finally {
    fs.closeSync(fd);
  }
}

/** The folders that a new file lacks, the outermost first. */
export function missingFolders(file: string): string[] {
  return ancestors(path.dirname(file))
    .filter((folder) => !fs.existsSync(folder))
    .reverse();
}

export function makeFoldersFor(file: string, owner: Ownership): void {
  for (const folder of missingFolders(file)) {
    fs.mkdirSync(folder);
    giveTo(owner, folder);
  }
}

function moveIn(draft: string, file: string, content: Buffer, owner: Ownership): void {
  try {
    fs.rmSync(draft, { force: true });
    fs.writeFileSync(draft, content, { mode: owner.mode, flag: 'wx' });
    giveTo(owner, draft);
    if (owner.mode !== undefined) fs.chmodSync(draft, owner.mode);
    fs.renameSync(draft, file);
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

function deviceOf(file: string): number {
  return fs.statSync(path.dirname(file)).dev;
}

function giveTo({ uid, gid }: Ownership, file: string): void {
  const now = fs.statSync(file);
  try {
    if (now.uid !== uid || now.gid !== gid) fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a new file away, and some file systems have no owners.
  }
}
