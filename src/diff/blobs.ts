// Reads many of Git's objects with one process.
import { runGit } from '../config/git.js';
import { LF } from '../util/bytes.js';

export const SUBMODULE_MODE = '160000';

/** The result lacks those that the repository lacks, as a shallow or a partial clone may. */
export function readBlobs(root: string, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const { stdout } = runGit(root, ['cat-file', '--batch'], `${[...new Set(ids)].join('\n')}\n`);
  for (let at = 0, end; (end = stdout.indexOf(LF, at)) >= 0;) {
    const [id = '', type, size] = stdout.toString('latin1', at, end).split(' ');
    at = end + 1;
    if (size === undefined) continue;
    if (type === 'blob' && at + Number(size) <= stdout.length)
      blobs.set(id, stdout.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}
