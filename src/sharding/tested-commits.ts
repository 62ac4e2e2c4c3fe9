// Asks Git what a shard is about to test, so that a merge can tell whether all the shards tested the same.
import path from 'node:path';
import { gitText } from '../config/git.js';
import { repositoryRoot } from '../config/repository.js';
import { digest } from '../results/digest.js';
import type { TestedRepository } from '../results/types.js';
import type { Workspace } from '../select/select.js';
import type { TestFile } from '../select/test-file.js';
import { slashed } from '../util/paths.js';

/** `tests` are those of all the shards, so that each looks at the same repositories. Empty where Git cannot tell. */
export function testedCommits(
  tests: readonly TestFile[],
  { workspace }: Workspace,
): { commit?: string; repositories?: TestedRepository[] } {
  const folders = new Set(['.', ...tests.map((test) => path.dirname(test.path))]);
  const roots = new Set(
    [...folders].flatMap((folder) => repositoryRoot(path.resolve(folder), workspace) ?? []),
  );
  const [first, ...others] = [...roots].flatMap((root) => inspect(root) ?? []);
  return first ? { commit: first.commit, repositories: [{ ...first, commit: undefined }, ...others] } : {};
}

function inspect(root: string): TestedRepository | undefined {
  const head = gitText(root, 'rev-parse', 'HEAD', 'HEAD^{tree}', '--symbolic-full-name', 'HEAD');
  const [commit, tree, branch] = head.split('\n');
  if (!commit) return undefined;
  const firstRef = (...query: string[]): string =>
    gitText(root, 'for-each-ref', '--count=1', '--format=%(refname)', ...query);
  // A commit that no ref names was asked for by its id, and no push can have moved it.
  const ref = branch === 'HEAD' ? firstRef('--points-at', commit) || commit : branch;
  const remote = gitText(root, 'config', '--get', 'remote.origin.url');
  const isLocal = remote !== '' && firstRef('--contains', commit, 'refs/remotes') === '';
  return {
    path: slashed(path.relative('', root)) || '.',
    source: digest([ownerAndName(remote), ref]),
    commit,
    tree: isLocal ? tree : undefined,
  };
}

/** The rest of an address differs between jobs: its protocol, a mirror's host, and the job's own token. */
function ownerAndName(remote: string): string {
  const parts = remote.replace(/(?:\.git)?\/*$/, '').split(/[/:@\\]/);
  return parts.slice(-2).join('/').toLowerCase();
}
