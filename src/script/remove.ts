// Removes trees that a test may have made read-only, without following links or holding up other tests.
import fs from 'node:fs';
import path from 'node:path';
import { nativeLibc } from '../process/libc.js';
import { toBytes, toNative } from '../txtar/bytes.js';
import { errnoName } from './errors.js';
import { pause } from './pace.js';

const SEPARATOR = Buffer.from(path.sep);

/** Nothing there is no error. */
export async function removeTree(target: string): Promise<void> {
  if (await nativeLibc()?.removeTree(toNative(target))) return;
  const stats = fs.lstatSync(toNative(target), { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) {
    fs.unlinkSync(toNative(target));
    return;
  }
  try {
    await removeFolder(toBytes(target), false);
  } catch (error) {
    if (!['EACCES', 'EPERM', 'ENOENT'].includes(errnoName(error) ?? '')) throw error;
    await removeFolder(toBytes(target), true);
  }
}

/** Names are bytes, because a test's files need not have UTF-8 names. */
async function removeFolder(folder: Buffer, unlock: boolean): Promise<void> {
  if (unlock) fs.chmodSync(folder, 0o700);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true, encoding: 'buffer' })) {
    const child = Buffer.concat([folder, SEPARATOR, entry.name]);
    if (entry.isDirectory()) await removeFolder(child, unlock);
    else fs.unlinkSync(child);
    const turn = pause();
    if (turn) await turn;
  }
  fs.rmdirSync(folder);
}
