// File access for commands: it never blocks on a FIFO or a device, and never holds up other tests for long.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { toNative } from './bytes.js';
import { errnoName, FileError, fromSystem, TestError } from './errors.js';

export const MAX_FILE = 128 * 1024 * 1024;
/** Larger reads and writes go to Node's thread pool. */
const SMALL_FILE = 1024 * 1024;
const { O_APPEND, O_CREAT, O_RDONLY, O_TRUNC, O_WRONLY } = fs.constants;
const O_NONBLOCK = (fs.constants.O_NONBLOCK as number | undefined) ?? 0;

/** Runs a call of `fs`, and words its failure as `doing: cause`. */
export function withCause<T>(doing: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw fromSystem(error, doing);
  }
}

/** Follows links. Undefined when nothing can be reached by that path. */
export function statFile(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(toNative(file), { throwIfNoEntry: false });
  } catch (error) {
    const worded = fromSystem(error, `cannot look at ${file}`);
    if (worded instanceof FileError) return undefined;
    throw worded;
  }
}

/** Makes a directory and its parents. Node's own `recursive` never returns for some paths in /proc. */
export function makeFolders(folder: string): void {
  // It looks first, because an error of Node's costs more than several system calls.
  const parent = path.dirname(folder);
  if (parent !== folder && !fs.existsSync(toNative(parent))) makeFolders(parent);
  try {
    fs.mkdirSync(toNative(folder));
  } catch (error) {
    if (!statFile(folder)?.isDirectory()) throw error;
  }
}

/** `name` is the file as messages should call it. */
export async function readFile(file: string, name: string): Promise<Buffer> {
  let fd: number | undefined;
  try {
    fd = fs.openSync(toNative(file), O_RDONLY | O_NONBLOCK);
    const small = readSmall(fd);
    if (small) return small;
    const stats = fs.fstatSync(fd);
    if (stats.isDirectory()) throw new FileError(`cannot read ${name}: it is a directory`);
    if (!stats.isFile()) throw notRegular(`cannot read ${name}`, stats);
    if (stats.size > MAX_FILE)
      throw new TestError('limit', `cannot read ${name}: it is larger than the limit of 128 MiB`);
    return stats.size > SMALL_FILE ? await promisify(fs.readFile)(fd) : fs.readFileSync(fd);
  } catch (error) {
    throw fromSystem(error, `cannot read ${name}`);
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

const scratch = Buffer.allocUnsafe(64 * 1024);

/** Most files fit, and then need no stat. Reading at a position fails on a FIFO, and takes nothing from it. */
function readSmall(fd: number): Buffer | undefined {
  try {
    for (let size = 0; size < scratch.length;) {
      const count = fs.readSync(fd, scratch, size, scratch.length - size, size);
      if (count === 0) return Buffer.from(scratch.subarray(0, size));
      size += count;
    }
  } catch {
    // The caller's stat finds the cause.
  }
  return undefined;
}

/** `mode` applies only to a new file. */
export async function writeFile(
  file: string,
  name: string,
  data: Buffer,
  { mode = 0o666, append = false } = {},
): Promise<void> {
  let fd: number | undefined;
  try {
    fd = fs.openSync(toNative(file), O_WRONLY | O_CREAT | (append ? O_APPEND : O_TRUNC) | O_NONBLOCK, mode);
    if (data.length > SMALL_FILE) await promisify(fs.writeFile)(fd, data);
    else for (let at = 0; at < data.length;) at += fs.writeSync(fd, data, at);
  } catch (error) {
    const stats = ['ENXIO', 'EAGAIN'].includes(errnoName(error) ?? '') ? statFile(file) : undefined;
    throw stats ? notRegular(`cannot write ${name}`, stats) : fromSystem(error, `cannot write ${name}`);
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

function notRegular(doing: string, stats: fs.Stats): TestError {
  const kind = stats.isFIFO() ? 'a FIFO' : stats.isSocket() ? 'a socket' : 'a device';
  return new TestError('file-error', `${doing}: it is ${kind}, not a regular file`, {
    hints: ['have a program read or write it, as in: exec cat file'],
  });
}
