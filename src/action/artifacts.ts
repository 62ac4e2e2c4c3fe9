// The artifacts of the workflow run: their names, and moving files to and from them.
import type { Artifact, ArtifactClient } from '@actions/artifact';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { artifactUrl, runAttempt, scratchFolder } from './workflow.js';

// No label can make one of these look like another.
export const REPORTS_PREFIX = 'txtest-';
export const RESULTS_PREFIX = 'txtest.results-';
export const PLAN_PREFIX = 'txtest.plan-';

/** The ending is random because nothing that a step can see tells it from the same step in another leg. */
export function uniqueLabel(...parts: (string | undefined)[]): string {
  const words = parts.flatMap(
    (part) =>
      part
        ?.replace(/[^\p{L}\p{N}_.]+/gu, '-')
        .slice(0, 100)
        .toWellFormed() ?? [],
  );
  return [...words, 'attempt', runAttempt(), randomBytes(4).toString('hex')].join('-');
}

/** Takes a name apart. `step` is the same for the reports and the results of one step, in every attempt. */
export function parseName(name: string): { label: string; step: string; attempt: number } {
  const [, label = '', step = '', attempt = 0] =
    /^txtest(?:\.\w+)?-((.*)-attempt-(\d+)-\w+)$/.exec(name) ?? [];
  return { label, step, attempt: Number(attempt) };
}

async function loadClient(): Promise<ArtifactClient> {
  if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new Error('this runner offers no artifact service');
  return (await import('@actions/artifact')).default;
}

/** `files` maps names in the artifact to paths. Resolves to the artifact's address. */
export async function upload(
  name: string,
  files: Record<string, string>,
  giveUp?: AbortSignal,
): Promise<string> {
  const client = await loadClient();
  const root = scratchFolder();
  const staged = Object.entries(files).map(([entry, file]) => {
    const target = path.join(root, entry);
    fs.copyFileSync(file, target);
    return target;
  });
  giveUp?.throwIfAborted();
  const abandoned =
    giveUp && once(giveUp, 'abort').then(() => Promise.reject(new Error(String(giveUp.reason))));
  const { id } = await Promise.race([
    client.uploadArtifact(name, staged, root),
    ...(abandoned ? [abandoned] : []),
  ]);
  if (id === undefined) throw new Error('the service gave no id');
  return artifactUrl(id);
}

/** Those of every attempt that this one can see. */
export async function listArtifacts(): Promise<Artifact[]> {
  return (await (await loadClient()).listArtifacts()).artifacts;
}

/** Resolves to the path of the artifact's one file. */
export async function download({ id, digest }: Artifact): Promise<string> {
  const folder = scratchFolder();
  const { digestMismatch } = await (
    await loadClient()
  ).downloadArtifact(id, { path: folder, expectedHash: digest });
  const [file] = fs.readdirSync(folder);
  if (digestMismatch || !file) throw new Error('it arrived damaged');
  return path.join(folder, file);
}
