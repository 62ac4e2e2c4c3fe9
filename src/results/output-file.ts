// The one guard on a path that the user names for output: txtest replaces only what is empty or its own.
import fs from 'node:fs';
import path from 'node:path';
import { errnoName } from '../util/errors.js';
import { hasSignature, type OutputKind } from './signatures.js';

/** A `stream` is a device, a pipe, or the file to which a standard stream goes. It is written to, and never emptied. */
export type Occupant = 'nothing' | 'own' | 'stream' | 'directory' | 'unreadable' | 'other';

const HEAD_BYTES = 4096;
const NOUNS: Record<OutputKind, string> = {
  report: 'a report of txtest',
  plan: 'a plan',
  timings: 'a timings file',
};

/** Says what is at a path, following links. An empty file counts as txtest's own. */
export function occupantOf(file: string, kind: OutputKind): Occupant {
  let fd: number | undefined;
  try {
    const stats = fs.statSync(file);
    if (stats.isDirectory()) return 'directory';
    if (!stats.isFile() || redirectedStream(file) !== undefined) return 'stream';
    if (stats.size === 0) return 'own';
    const buffer = Buffer.alloc(HEAD_BYTES);
    const head = buffer.subarray(0, fs.readSync((fd = fs.openSync(file, 'r')), buffer));
    const content = { head, isWhole: head.length < HEAD_BYTES, read: () => fs.readFileSync(file) };
    return hasSignature(kind, content) ? 'own' : 'other';
  } catch (error) {
    // Where the path itself is wrong, writing will say why.
    return ['ENOENT', 'ENOTDIR'].includes(errnoName(error) ?? '') || !fs.existsSync(file)
      ? 'nothing'
      : 'unreadable';
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

/** A refusal's `why` is worded to follow the name of the option. */
export type Permission = { isRefused: false; occupant: Occupant } | { isRefused: true; why: string };

/** Decides whether a file of this kind may be written at a path. */
export function mayWrite(file: string, kind: OutputKind): Permission {
  const occupant = occupantOf(file, kind);
  if (occupant === 'directory') return { isRefused: true, why: `"${file}" is a directory; want a file` };
  if (occupant !== 'other' && occupant !== 'unreadable') return { isRefused: false, occupant };
  const cause = occupant === 'other' ? `it is not ${NOUNS[kind]}` : 'it cannot be read';
  return {
    isRefused: true,
    why: `"${file}" is left alone, because ${cause}; name another file, or remove this one`,
  };
}

/** Writes text to a path that `mayWrite` has allowed. */
export function writeOutput(file: string, text: string | Buffer): void {
  // Opened anew, a redirected stream would lose what has been printed to it.
  fs.writeFileSync(redirectedStream(file) ?? file, text);
}

/** Gives the descriptor for a name such as /dev/stdout, if the shell has sent that stream to a file. */
export function redirectedStream(file: string): number | undefined {
  const [, name] = /^\/(?:dev\/std|dev\/fd\/|proc\/self\/fd\/)(out|err|1|2)$/.exec(file) ?? [];
  const fd = name && (name === 'out' || name === '1' ? 1 : 2);
  return fd && fs.fstatSync(fd).isFile() ? fd : undefined;
}

/** Gives the same text for every name of one file, whether or not the file exists yet. */
export function fileIdentity(file: string): string {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true });
    return ino === 0n ? fs.realpathSync(file) : `${dev}:${ino}`;
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : `${fileIdentity(parent)}/${path.basename(file)}`;
  }
}
