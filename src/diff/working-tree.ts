// Compares the working tree, with its untracked files, to a commit.
import fs from 'node:fs';
import path from 'node:path';
import { git, gitText, runGit } from '../config/git.js';
import { findGit, repositoryRoot } from '../config/repository.js';
import { SetupError } from '../util/errors.js';
import { readBlobs, SUBMODULE_MODE } from './blobs.js';
import type { DifferingFile, Revisions } from './revisions.js';

const RAW_DIFF = ['diff', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-ext-diff'];
const RAW_ENTRY = /:(\d+) (\d+) (\w+) \w+ (\w)\0([^\0]*)\0/g;

/** The commit is where HEAD left `ref`, so that what a branch has gained since does not read as removed. */
export function workingTreeSince(ref: string): Revisions {
  const root = repositoryRoot(process.cwd());
  if (!root) throw new SetupError(`diff: ${process.cwd()} is not in a Git repository`);
  if (!findGit()) throw new SetupError('diff: it needs Git, and there is no git on PATH');

  const differing = new Map<string, DifferingFile>();
  for (const [, oldMode, newMode, id = '', status, file = ''] of rawDiff(root, ref).matchAll(RAW_ENTRY)) {
    const isSubmodule = oldMode === SUBMODULE_MODE || newMode === SUBMODULE_MODE;
    differing.set(file, {
      file,
      oldId: /^0+$/.test(id) ? undefined : id,
      isDeleted: status === 'D',
      isSubmodule,
    });
  }
  const files = new Set<string>();
  for (const entry of ask(root, ['ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  )) {
    const file = entry.slice(2);
    // An untracked file may be one that the commit has, after `git rm --cached`.
    if (entry.startsWith('?')) differing.set(file, { ...differing.get(file), file, isDeleted: false });
    if (file && !differing.get(file)?.isDeleted) files.add(file);
  }
  return {
    root,
    differing: [...differing.values()],
    files: [...files],
    read: (oldIds, wanted) =>
      Promise.resolve({
        old: readBlobs(root, oldIds),
        fresh: new Map(wanted.flatMap((file) => stored(path.join(root, file)).map((bytes) => [file, bytes]))),
      }),
  };
}

function rawDiff(root: string, ref: string): string {
  // Git would take the first for an option, and the others for two commits.
  if (/^[-^]|\.\.|\^[!@-]/.test(ref) || ref === '')
    throw new SetupError(`diff: invalid commit "${ref}"; want one branch, tag or commit, such as main`);
  const direct = runGit(root, [...RAW_DIFF, '--merge-base', ref, '--']);
  if (direct.isDone) return direct.stdout.toString();

  // The rest finds the cause, and serves a Git before 2.30 and a history with several merge bases.
  if (!git(root, 'rev-parse', '--verify', 'HEAD')) {
    ask(root, ['rev-parse', '--git-dir']);
    throw new SetupError('diff: the repository has no commit yet to compare with');
  }
  const commit = gitText(root, 'rev-parse', '--verify', '--quiet', `${ref}^{commit}`);
  if (!commit) {
    const way = fs.existsSync(ref)
      ? `paths come after the commit: txtest diff HEAD ${ref}`
      : 'check its name, or fetch it';
    throw new SetupError(`diff: the repository has no commit ${ref}; ${way}`);
  }
  const base = gitText(root, 'merge-base', commit, 'HEAD');
  if (!base)
    throw new SetupError(
      `diff: ${ref} and HEAD share no commit; in a shallow clone, run git fetch --unshallow`,
    );
  return ask(root, [...RAW_DIFF, base, '--']);
}

function ask(root: string, args: string[]): string {
  const { isDone, stdout, complaint } = runGit(root, args);
  if (!isDone) throw new SetupError(`diff: git ${args[0] ?? ''} failed: ${complaint}`);
  return stdout.toString();
}

/** As in Git, the content of a link is its target. The list is empty if the file cannot be read. */
function stored(file: string): Buffer[] {
  try {
    const stats = fs.lstatSync(file);
    if (stats.isSymbolicLink()) return [fs.readlinkSync(file, 'buffer')];
    return stats.isFile() ? [fs.readFileSync(file)] : [];
  } catch {
    return [];
  }
}
