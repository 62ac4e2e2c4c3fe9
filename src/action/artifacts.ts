// The artifacts of the workflow run: their names, and moving files to and from them.
import type { Artifact, ArtifactClient } from '@actions/artifact';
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
export const PAGE_PREFIX = 'txtest.report-';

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

export interface Uploaded {
  url: string;
  /** A browser saves the artifact under this name. */
  fileName: string;
}

/** `files` maps names in the artifact to paths. Without `days` the repository's setting applies. */
export function upload(
  name: string,
  files: Record<string, string>,
  days: number | undefined,
  giveUp?: AbortSignal,
): Promise<Uploaded> {
  return send(name, files, { days, giveUp });
}

/** The artifact is the file itself, not zipped, so a browser shows it. Its name is `name` with `.html`. */
export function uploadPage(
  name: string,
  file: string,
  days: number | undefined,
  giveUp?: AbortSignal,
): Promise<Uploaded> {
  return send(name, { page: file }, { days, giveUp, isPage: true });
}

async function send(
  name: string,
  files: Record<string, string>,
  { days, giveUp, isPage = false }: { days?: number; giveUp?: AbortSignal; isPage?: boolean },
): Promise<Uploaded> {
  // The client would warn of more days than the repository allows.
  const retentionDays = days && Math.min(days, Number(process.env.GITHUB_RETENTION_DAYS) || MOST_DAYS);
  const bytes = Object.values(files).reduce((sum, file) => sum + fs.statSync(file).size, 0);
  const root = scratchFolder();
  const stage = (entry: string, file: string): string => {
    const target = path.join(root, entry);
    if (!fs.existsSync(target)) fs.copyFileSync(file, target);
    return target;
  };
  const attempt = async (client: ArtifactClient, tries: number): Promise<Uploaded> => {
    // A try that seemed to fail may have taken its name.
    const own = tries > 1 ? `${name}.${tries}` : name;
    const fileName = `${own}.${isPage ? 'html' : 'zip'}`;
    // The client names an artifact that is not zipped after its file, whatever name it is given.
    const staged = Object.entries(files).map(([entry, file]) => stage(isPage ? fileName : entry, file));
    const { id } = await client.uploadArtifact(own, staged, root, { retentionDays, skipArchive: isPage });
    if (id === undefined) throw new Error('the service gave no id');
    return { url: artifactUrl(id), fileName };
  };
  return core.group(`Upload ${name}`, () => callClient(attempt, { bytes, giveUp }));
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
