// Removes trees that a test may have made read-only, without following links or holding up other tests.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { nativeLibc } from '../process/libc.js';
import { toBytes, toNative } from '../util/bytes.js';
import { errnoName } from '../util/errors.js';
import { yieldIfDue } from '../util/event-loop.js';
import { WINDOWS } from '../util/platform.js';

const SEPARATOR = Buffer.from(path.sep);
/** Windows removes nothing that is in use, and a killed program or a virus scanner takes a moment to let go. */
const IN_USE = WINDOWS ? ['EBUSY', 'EPERM', 'ENOTEMPTY'] : [];
const PATIENCE_MS = 2000;
const RETRY_MS = 50;

/** Nothing there is no error. */
export async function removeTree(target: string): Promise<void> {
  if (await nativeLibc()?.removeTree(toNative(target))) return;
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      // Node does this for strings but not for bytes. Without it Windows refuses long paths and names such as `nul`.
      await removeOnce(path.toNamespacedPath(target));
      return;
    } catch (error) {
      if (!IN_USE.includes(errnoName(error) ?? '') || performance.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}

async function removeOnce(target: string): Promise<void> {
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
    const turn = yieldIfDue();
    if (turn) await turn;
  }
  fs.rmdirSync(folder);
}
