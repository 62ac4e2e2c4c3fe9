// A patch has no place for a mark, so a user's own can look like txtest's. One is copied before it is replaced, unless
// txtest remembers writing it. To refuse it would stop every run that finds the patch of another release or machine.
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder } from '../config/cache-folder.js';
import { digest } from '../results/digest.js';
import { occupantOf } from '../results/output-file.js';
import type { Reporter } from '../results/reporter.js';
import { warn } from './terminal.js';

const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** This copies the patch at `file` to the cache and says so, if txtest would replace it but may not have written it. */
export function copyUnknownPatch(file: string | undefined): void {
  withPatch(file, (content, stem) => {
    if (fs.existsSync(`${stem}.own`)) return;
    fs.writeFileSync(`${stem}.patch`, content, { mode: 0o600 });
    warn(`patch: there is no record that txtest wrote "${file ?? ''}" as it is; a copy is in ${stem}.patch`);
  });
}

/** This reporter remembers the patch that the one before it has written. */
export function patchRecorder(file: string | undefined): Reporter {
  const absolute = file && path.resolve(file);
  return { onRunEnd: () => withPatch(absolute, (_, stem) => fs.writeFileSync(`${stem}.own`, '')) };
}

/** `stem` is a path in the cache that stands for the content. */
function withPatch(file: string | undefined, use: (content: Buffer, stem: string) => void): void {
  try {
    if (!file || occupantOf(file, 'report') !== 'own') return;
    const content = fs.readFileSync(file);
    if (!content.toString('latin1', 0, 5).startsWith('diff ')) return;
    const folder = path.join(cacheFolder(), 'patches');
    // A home that does not exist is not ours to make.
    for (const each of [path.dirname(cacheFolder()), cacheFolder(), folder])
      if (!fs.existsSync(each)) fs.mkdirSync(each, { mode: each === folder ? 0o700 : undefined });
    for (const old of fs.readdirSync(folder).map((name) => path.join(folder, name)))
      if (Date.now() - fs.statSync(old).mtimeMs > MAX_AGE_MS) fs.rmSync(old);
    use(content, path.join(folder, digest(content.toString('latin1'))));
  } catch {
    // Without a cache, the patch's form alone decides.
  }
}
