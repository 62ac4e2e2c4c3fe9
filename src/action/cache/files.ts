// Restores and saves one small file with the Actions cache. An error from it is never worth an annotation.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { distFolder } from '../../process/dist.js';
import { uniqueLabel } from '../artifacts.js';
import { scratchFolder } from '../workflow.js';

const PATIENCE_MS = 20_000;

export function hasCache(): boolean {
  return Boolean(process.env.ACTIONS_RUNTIME_TOKEN);
}

/** The path of the newest `name` under the first of the prefixes that has one. */
export async function restoreFile(name: string, ...prefixes: string[]): Promise<string | undefined> {
  const file = path.join(scratchFolder(), name);
  return (await callClient('restore', file, prefixes)) ? file : undefined;
}

/** Makes a new entry, because none can be changed. Resolves to whether it could. */
export function saveFile(file: string, prefix: string): Promise<boolean> {
  return callClient('save', file, [prefix + uniqueLabel(process.env.GITHUB_RUN_ID)]);
}

/**
 * The client runs in a process of its own. It works on the workspace and matches entries by their paths, so it
 * is given a private workspace in which the path is the same on every runner. It can then also be given up on,
 * and its own annotations are not shown.
 */
async function callClient(verb: 'restore' | 'save', file: string, keys: string[]): Promise<boolean> {
  if (!hasCache()) return false;
  const folder = path.dirname(file);
  const args = [path.join(distFolder(), 'action', 'index.js'), verb, path.basename(file), ...keys];
  const options = { cwd: folder, env: { ...process.env, GITHUB_WORKSPACE: folder }, timeout: PATIENCE_MS };
  return promisify(execFile)(process.execPath, args, options).then(
    () => true,
    () => false,
  );
}
