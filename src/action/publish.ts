// Hands a finished run to GitHub: report files, outputs, the job summary and the artifact.
import * as core from '@actions/core';
import fs from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/project.js';
import { prepareReports, type ReportFiles, writeReports } from '../report/files.js';
import { type SummaryContext, summaryMarkdown } from '../report/summary.js';
import { elapsed, totals } from '../report/wording.js';
import { perReport, REPORT_NAMES, REPORTS } from '../results/reports.js';
import type { FinishedRun, Results } from '../results/types.js';
import { countByStatus, countFlaky } from '../results/verdict.js';
import { soonAfter } from '../runner/signals.js';
import { SetupError } from '../util/errors.js';
import { messageOf } from '../util/text.js';
import { REPORTS_PREFIX, RESULTS_PREFIX, uniqueLabel, upload } from './artifacts.js';
import type { Checkout } from './checkout.js';
import type { GitHub } from './github/connect.js';
import { setOutputs } from './inputs.js';
import { type Overflow, reportError, stepObserver } from './step-log.js';
import { scratchFolder } from './workflow.js';

// Once txtest has been told to stop, and the tests have had their grace period, this much time is left for each.
const BUNDLE_MS = 1500;
const UPLOAD_MS = 4000;

/** The action writes every report: where the inputs say, or else outside the checkout. */
export function reportFiles(inputs: Options): Required<ReportFiles> {
  const scratch = scratchFolder();
  const files = perReport(({ fileName }, name) => path.resolve(inputs[name] ?? path.join(scratch, fileName)));
  const problem = prepareReports(files);
  if (problem) throw new SetupError(problem);
  return files;
}

/** Resolves to whether the step may pass. The cheap reports come first, in case the job is being cancelled. */
export async function publish(
  inputs: Options,
  files: ReportFiles,
  run: FinishedRun & { checkout: Checkout },
  interrupt: AbortSignal,
  github: GitHub | undefined,
  overflow?: Overflow,
): Promise<boolean> {
  const counts = countByStatus(run.results.tests);
  const giveUp = soonAfter(interrupt, UPLOAD_MS);
  const shard = shardName(run.results);
  const context: SummaryContext = {
    title: titleFor(inputs, shard && `shard ${shard}`),
    originOf: run.checkout.originOf,
    links: [],
    notes: [],
  };
  const warn = (message: string): void => {
    context.notes.push(message);
    stepObserver.warn(message);
  };
  setOutputs({ ...counts, flaky: countFlaky(run.results.tests) });
  writeSummary(summaryMarkdown(run.results, context));

  const written = await writeReports(files, run, soonAfter(interrupt, BUNDLE_MS));
  written.warnings.forEach(warn);
  written.errors.forEach(reportError);
  const results = { ...run.results, problems: [...run.results.problems, ...written.errors] };
  const useful = perReport((_, name) => written.files[name] ?? '');
  setOutputs(useful);

  const label = labelFor(inputs, results);
  if (shard) {
    const { withCheckout } = await import('./shard-checkouts.js');
    await uploadResults(label, withCheckout(results, run.checkout), giveUp).catch((error: unknown) => {
      warn(`the results were not uploaded, so a merge will miss this shard: ${messageOf(error)}`);
    });
  }
  const contents = REPORT_NAMES.flatMap((name) =>
    useful[name] ? [[REPORTS[name].fileName, useful[name]] as const] : [],
  );
  const url = await upload(REPORTS_PREFIX + label, Object.fromEntries(contents), giveUp).catch(
    (error: unknown) => {
      warn(`the artifact was not uploaded: ${messageOf(error)}`);
      return '';
    },
  );
  if (url)
    context.links.push({ text: useful.bundle ? 'Reports and failed work directories' : 'Reports', url });
  setOutputs({ 'artifact-url': url });
  writeSummary(summaryMarkdown(results, context));
  core.info(`# ${totals(results)} in ${elapsed(results)}`);

  if (inputs['save-timings']) {
    const { updateTimings } = await import('../sharding/timings.js');
    updateTimings(inputs['save-timings'], results.tests, stepObserver.warn);
  }
  await github?.post(results, context, overflow);
  const testsHold = counts.failed + counts['not-run'] === 0 || !inputs['fail-on-failure'];
  return testsHold && results.problems.length === 0 && !interrupt.aborted;
}

/** A shard's results go up on their own too, so that a merge need not download work directories. */
export async function uploadResults(label: string, results: Results, giveUp?: AbortSignal): Promise<void> {
  const file = path.join(scratchFolder(), REPORTS.json.fileName);
  fs.writeFileSync(file, JSON.stringify(results));
  await upload(RESULTS_PREFIX + label, { [REPORTS.json.fileName]: file }, giveUp);
}

export function labelFor({ name }: Options, results: Results): string {
  return uniqueLabel(name ?? process.env.GITHUB_JOB, shardName(results));
}

function shardName({ shard }: Results): string | undefined {
  return shard && `${shard.index} of ${shard.count}`;
}

export function titleFor({ name }: Pick<Options, 'name'>, part?: string): string {
  return ['txtest', name, part].filter(Boolean).join(' · ');
}

/** Each step has a summary file of its own, so this replaces only what the action wrote before. */
export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) fs.writeFileSync(file, markdown);
  } catch (error) {
    stepObserver.warn(`the job summary was not written: ${messageOf(error)}`);
  }
}
