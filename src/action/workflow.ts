// What the runner tells a step about its workflow.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { GIT_SETTINGS } from '../suite/repository.js';

const { env } = process;
const startedIn = process.cwd();

export function workspace(): string {
  return fs.realpathSync(env.GITHUB_WORKSPACE ?? startedIn);
}

/** A new folder, which the runner removes after the job. */
export function scratchFolder(): string {
  return fs.mkdtempSync(path.join(env.RUNNER_TEMP ?? os.tmpdir(), 'txtest-'));
}

export function runAttempt(): number {
  return Number(env.GITHUB_RUN_ATTEMPT) || 1;
}

function repositoryUrl(): string | undefined {
  return env.GITHUB_REPOSITORY && `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${env.GITHUB_REPOSITORY}`;
}

/** Where the files of the tested commit are shown. A pull request's head may be checked out in place of its merge. */
export function blobUrl(): string | undefined {
  const repository = repositoryUrl();
  const { headSha } = eventFacts();
  const commit =
    headSha && git('rev-parse', 'HEAD')?.toString().trim() === headSha ? headSha : env.GITHUB_SHA;
  return repository && commit && `${repository}/blob/${commit}`;
}

export function runUrl(): string {
  return `${repositoryUrl() ?? ''}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`;
}

/** The pull request that the run is for, if any. */
export function eventFacts(): { pullNumber?: number; headSha?: string } {
  try {
    const event = JSON.parse(fs.readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8')) as Event;
    const pull = event.pull_request ?? event.workflow_run?.pull_requests?.[0];
    const sha = pull?.head?.sha ?? event.workflow_run?.head_sha;
    return {
      pullNumber: typeof pull?.number === 'number' ? pull.number : undefined,
      headSha: typeof sha === 'string' && /^[\da-f]{40,64}$/.test(sha) ? sha : undefined,
    };
  } catch {
    return {};
  }
}

interface Pull {
  number?: unknown;
  head?: { sha?: unknown };
}

interface Event {
  pull_request?: Pull;
  workflow_run?: { head_sha?: unknown; pull_requests?: Pull[] };
}

/** The output of a Git command that only reads, or undefined if it fails. */
export function git(...args: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', [...GIT_SETTINGS, ...args], {
    maxBuffer: Infinity,
    timeout: 10_000,
  });
  return status === 0 ? stdout : undefined;
}

export function artifactUrl(id: number): string {
  return `${runUrl()}/artifacts/${id}`;
}
