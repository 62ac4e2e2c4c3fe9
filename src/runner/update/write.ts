// Writes an update to disk.
import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../../util/errors.js';
import { type FileChange, isSame } from './pending.js';

/** Replaces each file in one step, so that a crash or a full disk leaves the old one whole. Returns why not. */
export function writeChanges(changes: FileChange[]): string | undefined {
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
