// Keeps timings in the Actions cache. An error from it costs balance, and is never worth an annotation.
import * as core from '@actions/core';
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { distFolder } from '../process/dist.js';
import { digest } from '../results/digest.js';
import type { TestResult } from '../results/types.js';
import { uniqueLabel } from './artifacts.js';
import { scratchFolder } from './workflow.js';

const FILE = 'timings.json';
const PREFIX = 'txtest-timings-';
const PATIENCE_MS = 20_000;

/** The path of the newest timings saved under `name`, or else under any name; undefined if there are none. */
export async function restoreTimings(name: string | undefined): Promise<string | undefined> {
  const folder = scratchFolder();
  const found = await callClient(folder, 'restore', keyPrefix(name), keyPrefix(name), PREFIX);
  return found ? path.join(folder, FILE) : undefined;
}

/** Adds a run to the timings that `restoreTimings` gave, and saves them as a new entry. */
export async function saveTimings(
  name: string | undefined,
  restored: string | undefined,
  tests: TestResult[],
): Promise<void> {
  if (!isAvailable() || !tests.some(({ status }) => status === 'passed')) return;
  const file = restored ?? path.join(scratchFolder(), FILE);
  (await import('../sharding/timings.js')).updateTimings(file, tests, () => undefined);
  const saved = await callClient(
    path.dirname(file),
    'save',
    keyPrefix(name) + uniqueLabel(process.env.GITHUB_RUN_ID),
  );
  if (!saved) core.info('# the timings were not saved to the cache');
}

function keyPrefix(name: string | undefined): string {
  return `${PREFIX}${digest(name ?? '')}-`;
}

function isAvailable(): boolean {
  return Boolean(process.env.ACTIONS_RUNTIME_TOKEN);
}

/**
 * The client runs in a process of its own. It works on the workspace and matches entries by their paths, so it
 * is given a private workspace in which the path is the same on every runner. It can then also be given up on,
 * and its own annotations are not shown.
 */
async function callClient(folder: string, verb: 'restore' | 'save', ...keys: string[]): Promise<boolean> {
  if (!isAvailable()) return false;
  const args = [path.join(distFolder(), 'action', 'index.js'), verb, FILE, ...keys];
  const options = { cwd: folder, env: { ...process.env, GITHUB_WORKSPACE: folder }, timeout: PATIENCE_MS };
  return promisify(execFile)(process.execPath, args, options).then(
    () => true,
    () => false,
  );
}
