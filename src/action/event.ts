// What the event that started the workflow says of a pull request.
import fs from 'node:fs';

export interface EventFacts {
  pullNumber?: number;
  /** The commit that the event is about, where that is not `GITHUB_SHA`. */
  headSha?: string;
  /** The base branch was at this commit when the pull request last changed. */
  baseSha?: string;
  /** `GITHUB_SHA` is the head merged with its base. On other events it has nothing of the head. */
  isMerged?: boolean;
  /** The branch that the pull request, or the merge queue, is to change. */
  baseBranch?: string;
  defaultBranch?: string;
}

interface Pull {
  number?: unknown;
  head?: { sha?: unknown };
  base?: { ref?: unknown; sha?: unknown; repo?: { id?: unknown } };
}

interface Event {
  repository?: { id?: unknown; default_branch?: unknown };
  pull_request?: Pull;
  merge_group?: { base_ref?: unknown };
  workflow_run?: { head_sha?: unknown; pull_requests?: Pull[] };
}

const MERGED_ON = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];

export function eventFacts(): EventFacts {
  const { GITHUB_EVENT_PATH: file = '', GITHUB_EVENT_NAME: name = '' } = process.env;
  try {
    const { repository, pull_request, merge_group, workflow_run } = JSON.parse(
      fs.readFileSync(file, 'utf8'),
    ) as Event;
    // A run lists every pull request from its branch, also those into other repositories, with their latest heads.
    const pull =
      pull_request ?? workflow_run?.pull_requests?.find(({ base }) => base?.repo?.id === repository?.id);
    return {
      baseBranch: branchOf(pull?.base?.ref ?? merge_group?.base_ref ?? process.env.GITHUB_BASE_REF),
      pullNumber: typeof pull?.number === 'number' ? pull.number : undefined,
      headSha: commitOf(workflow_run?.head_sha ?? pull?.head?.sha),
      baseSha: commitOf(pull?.base?.sha),
      isMerged: MERGED_ON.includes(name),
      defaultBranch: branchOf(repository?.default_branch),
    };
  } catch {
    return {};
  }
}

function commitOf(sha: unknown): string | undefined {
  return typeof sha === 'string' && /^[\da-f]{40,64}$/.test(sha) ? sha : undefined;
}

function branchOf(ref: unknown): string | undefined {
  return typeof ref === 'string' && ref !== '' ? ref.replace(/^refs\/heads\//, '') : undefined;
}
