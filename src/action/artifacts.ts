// The artifacts of the workflow run: their names, and moving files to and from them.
import type { Artifact } from '@actions/artifact';
import * as core from '@actions/core';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { callClient, TransferError } from './artifact-client.js';
import { artifactUrl, runAttempt, scratchFolder } from './workflow.js';

// No label can make one of these look like another.
export const REPORTS_PREFIX = 'txtest-';
export const RESULTS_PREFIX = 'txtest.results-';
export const PLAN_PREFIX = 'txtest.plan-';

/** GitHub lets a run be re-run for this long. */
const RERUN_DAYS = 30;
/** No repository keeps an artifact for longer. */
const MOST_DAYS = 400;

/** How long to keep what only the jobs of this run read. `asked` is the `retention-days` input. */
export function daysForRerun(asked: number | undefined): number {
  return Math.min(asked ?? RERUN_DAYS, RERUN_DAYS);
}

/** The suffix is random because nothing that a step can see tells it from the same step in another leg. */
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

/** `files` maps names in the artifact to paths. Without `days` the repository's setting applies. Resolves to the artifact's address. */
export async function upload(
  name: string,
  files: Record<string, string>,
  days: number | undefined,
  giveUp?: AbortSignal,
): Promise<string> {
  // The client would warn of more days than the repository allows.
  const retentionDays = days && Math.min(days, Number(process.env.GITHUB_RETENTION_DAYS) || MOST_DAYS);
  const root = scratchFolder();
  const staged = Object.entries(files).map(([entry, file]) => {
    const target = path.join(root, entry);
    fs.copyFileSync(file, target);
    return target;
  });
  const bytes = staged.reduce((sum, file) => sum + fs.statSync(file).size, 0);
  const { id } = await core.group(`Upload ${name}`, () =>
    // A try that seemed to fail may have taken its name.
    callClient(
      (client, tries) =>
        client.uploadArtifact(tries > 1 ? `${name}.${tries}` : name, staged, root, { retentionDays }),
      {
        bytes,
        giveUp,
      },
    ),
  );
  if (id === undefined) throw new Error('the service gave no id');
  return artifactUrl(id);
}

/** Those of every attempt that this one can see. The tries of one upload are one artifact, under the first's name. */
export async function listArtifacts(): Promise<Artifact[]> {
  const { artifacts } = await callClient((client) => client.listArtifacts());
  const named = artifacts.map((artifact) => ({ ...artifact, name: artifact.name.replace(/\.\d$/, '') }));
  return [...new Map(named.map((artifact) => [artifact.name, artifact])).values()];
}

/** Resolves to the path of the artifact's one file. */
export function download({ id, digest }: Artifact): Promise<string> {
  return callClient(async (client) => {
    const folder = scratchFolder();
    const { digestMismatch } = await client.downloadArtifact(id, { path: folder, expectedHash: digest });
    const [file] = fs.readdirSync(folder);
    if (digestMismatch || !file) throw new TransferError('it arrived damaged');
    return path.join(folder, file);
  });
}
