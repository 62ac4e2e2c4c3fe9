// What the runner tells a step about its workflow.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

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

/** Where the files of the tested commit are shown. */
export function blobUrl(): string | undefined {
  const repository = repositoryUrl();
  return repository && env.GITHUB_SHA && `${repository}/blob/${env.GITHUB_SHA}`;
}

export function artifactUrl(id: number): string {
  return `${repositoryUrl() ?? ''}/actions/runs/${env.GITHUB_RUN_ID ?? ''}/artifacts/${id}`;
}
