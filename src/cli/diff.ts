// `txtest diff`: how the tests differ from those of a commit.
import path from 'node:path';
import colours from 'picocolors';
import type { Options } from '../config/project.js';
import { diffTests } from '../diff/index.js';
import { redactorFor } from '../diff/redactor.js';
import { workingTreeSince } from '../diff/working-tree.js';
import { diffLines } from '../report/diff-text.js';
import { diffReport } from '../report/groups/test-diff.js';
import { isExclusion } from '../select/glob.js';
import { compilePathList } from '../select/path-list.js';
import { SetupError } from '../util/errors.js';
import { relativePath } from '../util/paths.js';
import type { Revisions } from '../diff/revisions.js';
import { EXIT } from './subcommand.js';
import { wantsColour } from './terminal.js';

export async function diff(options: Options): Promise<number> {
  const [ref = 'HEAD', ...paths] = options.paths;
  const revisions = workingTreeSince(ref);
  await refuseIdlePaths(paths, revisions);
  const settings = { options: { ...options, paths }, redactor: redactorFor(options), guesses: true };
  const report = diffReport(await diffTests(revisions, settings));
  const local = (file: string): string => relativePath('', path.join(revisions.root, file));
  process.stdout.write(`${diffLines(report, ref, colours.createColors(wantsColour()), local).join('\n')}\n`);
  return EXIT.ok;
}

/** A misspelt path would read as a suite that has not changed. */
async function refuseIdlePaths(paths: string[], { root, files, differing }: Revisions): Promise<void> {
  const idle = new Set(paths.filter((given) => !isExclusion(given)));
  const naming = await compilePathList([...idle]);
  for (const file of idle.size > 0 ? [...differing.map((entry) => entry.file), ...files] : []) {
    for (const given of naming(path.join(root, file))) idle.delete(given);
    if (idle.size === 0) return;
  }
  const [first] = idle;
  if (first !== undefined)
    throw new SetupError(`diff: ${first} names no file of the repository, now or in the commit`);
}
