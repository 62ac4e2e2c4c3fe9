// What was tested. A job may check out another commit than the event's, submodules, and other repositories.
import fs from 'node:fs';
import path from 'node:path';
import { gitText } from '../config/git.js';
import { repositoryRoot } from '../config/repository.js';
import type { Origin } from '../report/annotations.js';
import type { PullDiff } from '../report/diff-markdown.js';
import type { TestResult } from '../results/types.js';
import { slashed } from '../util/paths.js';
import { eventFacts } from './event.js';
import { repositoryUrl, serverUrl, workspace } from './workflow.js';

export interface Checkout {
  /** Of the workflow's repository. */
  commit: string;
  /** The event's head commit is what was tested, by itself or merged. */
  holdsHead: boolean;
  originOf: (test: TestResult) => Origin;
  /** The top of a clone of the workflow's repository. */
  root?: string;
  /** This is what the pull request does to the tests. Of a leg's shards, only the first has it. */
  diffs?: PullDiff[];
}

interface Clone {
  root: string;
  /** It is of the workflow's repository, or of a fork at the event's head. */
  isOwn: boolean;
  /** One that GitHub has. */
  commit: string;
  holdsHead: boolean;
  /** Undefined if it is not on GitHub. */
  url?: string;
}

export function inspectCheckout(tests: readonly TestResult[]): Checkout {
  const cloneOf = cloneFinder();
  const fileOf = (test: TestResult): string => path.resolve(test.path ?? test.file);
  const folders = new Set([...tests.map((test) => path.dirname(fileOf(test))), process.cwd(), workspace()]);
  const own = [...new Set([...folders].map(cloneOf))].filter((clone) => clone?.isOwn);
  const main = own.find((clone) => clone?.holdsHead) ?? own[0];
  return {
    commit: main?.commit ?? eventCommit(),
    holdsHead: Boolean(eventFacts().isMerged) || Boolean(main?.holdsHead),
    root: main?.root,
    originOf: (test) => originIn(cloneOf(path.dirname(fileOf(test))), fileOf(test)),
  };
}

/** `file` is absolute. */
export function originOfFile(file: string): Origin {
  return originIn(cloneFinder()(path.dirname(file)), file);
}

export function eventCommit(): string {
  return process.env.GITHUB_SHA ?? '';
}

/** For a file that is taken to be of the workflow's repository. */
export function ownOrigin(file: string, commit = eventCommit()): Origin {
  return file.startsWith('../') || path.isAbsolute(file)
    ? {}
    : { file, url: permalink(repositoryUrl(), commit, file) };
}

/** Where there is no Git, `actions/checkout` unpacks an archive, and there is no clone. */
function originIn(clone: Clone | undefined, absolute: string): Origin {
  const file = slashed(path.relative(clone?.root ?? workspace(), absolute));
  return !clone || clone.isOwn
    ? ownOrigin(file, clone?.commit)
    : { url: permalink(clone.url, clone.commit, file) };
}

function permalink(repository: string | undefined, commit: string, file: string): string | undefined {
  if (!repository || !commit) return undefined;
  return `${repository}/blob/${commit}/${file.toWellFormed().split('/').map(encodeURIComponent).join('/')}`;
}

/** Git is asked once about each clone. */
function cloneFinder(): (folder: string) => Clone | undefined {
  const top = workspace();
  const known = new Map<string, Clone | undefined>();
  return (folder) => {
    if (!known.has(folder)) {
      const root = repositoryRoot(folder, top);
      const clone = root === undefined ? undefined : (known.get(root) ?? inspectClone(root));
      known.set(folder, clone).set(root ?? folder, clone);
    }
    return known.get(folder);
  };
}

function inspectClone(root: string): Clone {
  const { headSha } = eventFacts();
  const commit = gitText(root, 'rev-parse', '--verify', 'HEAD');
  if (!commit) return { root, isOwn: true, commit: eventCommit(), holdsHead: false };

  // The commit itself names its parents, which a shallow clone hides from every other command.
  const isMerge = (): boolean =>
    new RegExp(`^tree \\w+\\nparent \\w+\\nparent ${headSha ?? ''}\\n`).test(
      gitText(root, 'cat-file', 'commit', commit),
    );
  const holdsHead = headSha !== undefined && (commit === headSha || isMerge());
  if (commit === eventCommit() || commit === headSha) return { root, isOwn: true, commit, holdsHead };

  const remote = gitText(root, 'config', '--get', 'remote.origin.url');
  const url = webAddress(remote);
  const isSubmodule =
    fs.statSync(path.join(root, '.git')).isFile() &&
    gitText(root, 'rev-parse', '--show-superproject-working-tree') !== '';
  // A remote that is not GitHub's may be a mirror. Only a clone inside another is then taken to be foreign.
  const isNested = root !== workspace() && repositoryRoot(path.dirname(root), workspace()) !== undefined;
  const isOwn =
    !isSubmodule && (url ? url.toLowerCase() === repositoryUrl()?.toLowerCase() : !(remote && isNested));
  if (!isOwn) return { root, isOwn, commit, holdsHead: false, url };
  return { root, isOwn, commit: wasFetched(root, commit) ? commit : eventCommit(), holdsHead };
}

/** False for a commit that the job made, to which no link would lead. */
function wasFetched(root: string, commit: string): boolean {
  return (
    gitText(root, 'rev-parse', '--verify', 'FETCH_HEAD^{commit}') === commit ||
    gitText(root, 'for-each-ref', '--count=1', '--contains', commit, 'refs/remotes', 'refs/tags') !== ''
  );
}

/** From a remote's address in any of Git's forms, without its credentials. */
function webAddress(remote: string): string | undefined {
  const [, host, name] =
    /^(?:[\w+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/[^/]+\/))?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
      remote,
    ) ?? [];
  const server = [serverUrl(), 'https://github.com'].find(
    (url) => new URL(url).hostname === host?.toLowerCase(),
  );
  return server && name && `${server}/${name}`;
}
