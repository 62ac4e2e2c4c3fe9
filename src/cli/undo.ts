// `txtest undo`.
import type { Options } from '../config/project.js';
import { projectRoot } from '../config/repository.js';
import { describeUndone, undoLatest } from '../runner/write/undo.js';
import { SetupError } from '../util/errors.js';
import { oneLine } from '../util/text.js';
import { EXIT } from './subcommand.js';

export async function undo({ paths }: Options): Promise<number> {
  if (paths.length > 0)
    throw new SetupError('undo: it takes no path, and puts back every file of the last update');
  const root = projectRoot();
  const files = await undoLatest(root);
  if (!files) throw new SetupError(`undo: no update of ${root} is on record`);
  process.stdout.write(files.map((file) => `${oneLine(describeUndone(file))}\n`).join(''));
  return files.some(({ outcome }) => outcome === 'kept' || outcome === 'failed') ? EXIT.failed : EXIT.ok;
}
