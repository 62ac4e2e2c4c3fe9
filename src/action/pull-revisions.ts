// Finds the two commits of a pull request, and compares their files. It writes nothing to the checkout.
import { git, gitText, runGit } from '../config/git.js';
import { readBlobs } from '../diff/blobs.js';
import type { DifferingFile, Revisions } from '../diff/revisions.js';
import { eventCommit } from './checkout.js';
import { eventFacts } from './event.js';
import type { Api } from './github/api.js';
import { downloadBlobs, downloadMergeBase, downloadTree, type TreeEntry } from './github/objects.js';

/** It throws with a reason that can follow "because". The job may have changed the files, so commits are compared. */
export async function pullRevisions(root: string, api: Api): Promise<Revisions & { base: string }> {
  const { base, tested } = await commitsOf(root, api);
  const tree = listTree(root, tested);
  if (!tree) throw new Error(`Git cannot list the files of the commit ${tested}`);
  const [old, fresh] = [
    filesOf(listTree(root, base) ?? (await downloadTree(api, base, tree))),
    filesOf(tree),
  ];
  const differing = [...new Set([...old.keys(), ...fresh.keys()])].flatMap((file): DifferingFile[] => {
    const [before, after] = [old.get(file), fresh.get(file)];
    const isSubmodule = before?.type === 'commit' || after?.type === 'commit';
    return before?.sha === after?.sha ? [] : [{ file, oldId: before?.sha, isDeleted: !after, isSubmodule }];
  });
  return {
    root,
    base,
    differing,
    files: [...fresh.keys()],
    async read(oldIds, files) {
      const ids = [...oldIds, ...files.flatMap((file) => fresh.get(file)?.sha ?? [])];
      const local = readBlobs(root, ids);
      const blobs = new Map([
        ...local,
        ...(await downloadBlobs(
          api,
          ids.filter((id) => !local.has(id)),
        )),
      ]);
      const contents = files.flatMap((file): [string, Buffer][] => {
        const bytes = blobs.get(fresh.get(file)?.sha ?? '');
        return bytes ? [[file, bytes]] : [];
      });
      return { old: blobs, fresh: new Map(contents) };
    },
  };
}

/** The event's base may be older than the one that GitHub merged with, so a merge is compared with its first parent. */
async function commitsOf(root: string, api: Api): Promise<{ base: string; tested: string }> {
  const { headSha = '', baseSha } = eventFacts();
  for (const commit of [gitText(root, 'rev-parse', '--verify', 'HEAD'), eventCommit()]) {
    // The commit itself names its parents, which a shallow clone hides from every other command.
    const [, base, head] =
      /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec(gitText(root, 'cat-file', 'commit', commit)) ?? [];
    if (base && head === headSha) return { base, tested: commit };
  }
  if (!git(root, 'cat-file', '-e', `${headSha}^{commit}`))
    throw new Error('the checkout has neither the head of the pull request nor its merge');
  if (!baseSha) throw new Error('the event names no base commit');
  const base =
    gitText(root, 'merge-base', baseSha, headSha) || (await downloadMergeBase(api, baseSha, headSha));
  return { base, tested: headSha };
}

/** There is no list if the checkout lacks the commit. */
function listTree(root: string, commit: string): TreeEntry[] | undefined {
  const { isDone, stdout } = runGit(root, ['ls-tree', '-r', '-t', '-z', commit]);
  const entries = stdout.toString().matchAll(/\d+ (\w+) (\w+)\t([^\0]*)\0/g);
  return isDone ? [...entries].map(([, type = '', sha = '', path = '']) => ({ type, sha, path })) : undefined;
}

function filesOf(tree: TreeEntry[]): Map<string, TreeEntry> {
  return new Map(tree.filter(({ type }) => type !== 'tree').map((entry) => [entry.path, entry]));
}
