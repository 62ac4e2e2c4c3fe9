// Uploads files as an artifact of the workflow run.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { artifactUrl, runAttempt, scratchFolder } from './workflow.js';

/** The ending is random because nothing that a step can see tells it from the same step in another leg. */
export function uniqueName(...parts: (string | undefined)[]): string {
  const label = parts
    .filter(Boolean)
    .join('-')
    .replace(/[^\p{L}\p{N}_.]+/gu, '-')
    .slice(0, 120)
    .toWellFormed();
  return `${label}-attempt-${runAttempt()}-${randomBytes(4).toString('hex')}`;
}

/** `files` maps names in the artifact to paths. Resolves to the artifact's address. */
export async function upload(
  name: string,
  files: Record<string, string>,
  giveUp: AbortSignal,
): Promise<string> {
  if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new Error('this runner offers no artifact service');
  const { default: client } = await import('@actions/artifact');
  const root = scratchFolder();
  const staged = Object.entries(files).map(([entry, file]) => {
    const target = path.join(root, entry);
    fs.copyFileSync(file, target);
    return target;
  });
  giveUp.throwIfAborted();
  const abandoned = once(giveUp, 'abort').then(() => Promise.reject(new Error(String(giveUp.reason))));
  const { id } = await Promise.race([client.uploadArtifact(name, staged, root), abandoned]);
  if (id === undefined) throw new Error('the service gave no id');
  return artifactUrl(id);
}
