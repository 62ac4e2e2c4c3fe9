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

export function serverUrl(): string {
  return env.GITHUB_SERVER_URL ?? 'https://github.com';
}

/** By the artifact client's own rule. */
export function isEnterpriseServer(): boolean {
  return !/^github\.com$|\.(?:ghe\.com|localhost)$/.test(new URL(serverUrl()).hostname);
}

export function repositoryUrl(): string | undefined {
  return env.GITHUB_REPOSITORY && `${serverUrl()}/${env.GITHUB_REPOSITORY}`;
}

export function runUrl(): string {
  return `${repositoryUrl() ?? ''}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`;
}

export function artifactUrl(id: number): string {
  return `${runUrl()}/artifacts/${id}`;
}
