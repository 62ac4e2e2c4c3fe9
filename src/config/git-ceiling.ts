// Keeps a test's Git from finding, and changing, a repository that the temporary folder happens to be in.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SetupError } from '../util/errors.js';
import { ancestors } from '../util/paths.js';
import type { Variable } from '../util/variables.js';

export const GIT_CEILING = 'GIT_CEILING_DIRECTORIES';

/**
 * Gives the variable that ends Git's search, and none unless there is such a repository. A `.git` file above the work
 * directories would need no variable, but it fails commands that need no repository, such as `git config --global`.
 */
export function gitCeiling(): Variable[] {
  if (!fs.existsSync(os.tmpdir())) return [];
  const temp = fs.realpathSync.native(os.tmpdir());
  const repository = [...ancestors(temp), path.parse(temp).root].find(isRepository);
  if (repository === undefined) return [];
  if (repository.includes(path.delimiter)) {
    throw new SetupError(
      `tests would run inside the repository ${repository}, which the "${path.delimiter}" in its path ` +
        'keeps txtest from hiding; set TMPDIR to a folder outside it',
    );
  }
  // Git does not look in the ceiling itself.
  return [[GIT_CEILING, repository]];
}

/** It may be a bare one. */
function isRepository(folder: string): boolean {
  const has = (name: string): boolean => fs.existsSync(path.join(folder, name));
  return has('.git') || (has('HEAD') && has('objects'));
}
